import { formatDuration, plural } from '../support/text.js';
import { type Colors, mark, oneLine } from './style.js';
import type { Summary, TaskSummary } from './summary.js';
import { formatCost } from './usage.js';

type Side = Pick<TaskSummary, 'attempts' | 'ms' | 'usage' | 'scores'> & {
  status: TaskSummary['status'] | Summary['status'];
};

/** Two runs side by side: a row for each task that is in either run, and a row of totals. */
export function renderComparison(before: Summary, after: Summary, colors: Colors): string {
  const [old, current] = [before, after].map(({ tasks }) => new Map(tasks.map((task) => [task.id, task])));
  const ids = [...new Set([...after.tasks, ...before.tasks].map(({ id }) => id))];
  const whole = (summary: Summary): Side => ({
    ...summary,
    attempts: summary.tasks.reduce((total, task) => total + task.attempts, 0),
  });
  const rows = [
    ...ids.map((id) => ({ name: oneLine(id), left: old?.get(id), right: current?.get(id) })),
    { name: 'The run', left: whole(before), right: whole(after) },
  ];

  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
  const [nameWidth, leftWidth] = [widest(rows.map(({ name }) => name)), widest(rows.map(({ left }) => facts(left)))];
  const cell = (side: Side | undefined, width = 0): string =>
    `${mark(colors, side?.status ?? 'skipped')} ${facts(side).padEnd(width)}`;
  return [
    colors.bold(`${''.padEnd(nameWidth)}  ${'The other run'.padEnd(leftWidth + 2)}  This run`),
    ...rows.map(({ name, left, right }) => `${name.padEnd(nameWidth)}  ${cell(left, leftWidth)}  ${cell(right)}`),
  ].join('\n');
}

function facts(side: Side | undefined): string {
  if (!side) return 'not there';
  const { status, attempts, ms, usage, scores } = side;
  const best = scores?.findLast(({ kept }) => kept)?.value;
  return [
    status,
    plural(attempts, 'attempt'),
    formatDuration(ms),
    usage && `cost ${formatCost(usage)}`,
    best !== undefined && `score ${best}`,
  ]
    .filter(Boolean)
    .join(', ');
}
