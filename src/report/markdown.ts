import type { Run } from '../schedule/run.js';
import type { TaskStatus } from '../schedule/standing.js';
import { clip, formatDuration, listSome } from '../text.js';
import { fenced, folded, inert, table } from './markup.js';
import { mostTelling, type RunStatus, summarize, type TaskSummary, tally } from './summary.js';
import { failuresOf } from './terminal.js';
import { formatCost, formatTokens, formatUsage } from './usage.js';

/** With the clipping below, these keep a summary well under GitHub's 1 MiB. */
const MOST_ROWS = 200;
const MOST_FAILURES = 10;

const ICONS: Record<TaskStatus | RunStatus, string> = {
  passed: '✅',
  failed: '❌',
  blocked: '⛔',
  running: '🔄',
  waiting: '⏸️',
  paused: '⏸️',
  cancelled: '🚫',
  pending: '⚪',
  skipped: '➖',
};

/** The whole run, for a step summary. */
export function renderRun(run: Run): string {
  const { playbook, status, reason, tasks, usage } = summarize(run);
  const head = `## ${ICONS[status]} ${inert(playbook)} ${status === 'running' ? 'is running' : status}`;
  return sections([
    head,
    `${tally(tasks)}. ${usage ? `${inert(formatUsage(usage))}. ` : ''}${inert(clip(reason ?? '', 2_000))}`,
    ...details(run, tasks),
  ]);
}

/** The tasks that one work job had in hand. */
export function renderJob(run: Run, job: string, ids: Set<string>): string {
  const tasks = summarize(run).tasks.filter(({ id }) => ids.has(id));
  return sections([`## ${inert(run.playbook.name)}: job ${inert(job)}`, `${tally(tasks)}.`, ...details(run, tasks)]);
}

export function renderFault(message: string): string {
  return sections([`## ${ICONS.failed} Baton could not go on`, fenced(clip(message, 20_000))]);
}

function details(run: Run, tasks: TaskSummary[]): string[] {
  const shown = mostTelling(tasks, MOST_ROWS);
  const leftBehind = tasks.flatMap((task) => task.leftBehind);
  return [
    shown.length > 0
      ? table(['Task', 'Status', 'Checks', 'Attempts', 'Time', 'Tokens', 'Cost', 'Note'], shown.map(row))
      : '',
    shown.length < tasks.length ? `${tasks.length - shown.length} more tasks are not shown.` : '',
    ...failuresOf(run, { tasks })
      .slice(0, MOST_FAILURES)
      .map(({ title, detail }) => folded(`${ICONS.failed} ${inert(title)}`, fenced(clip(detail, 4_000)))),
    leftBehind.length > 0 ? `Left behind in their jobs: ${inert(listSome(leftBehind, 20))}.` : '',
  ];
}

function row({ id, status, checks, attempts, ms, usage, note }: TaskSummary): string[] {
  const passed = checks.filter((check) => check.passed).length;
  return [
    inert(id),
    `${ICONS[status]} ${status}`,
    checks.some((check) => check.ran) ? `${passed}/${checks.length}` : '',
    String(attempts),
    ms > 0 ? formatDuration(ms) : '',
    usage ? formatTokens(usage) : '',
    usage ? inert(formatCost(usage)) : '',
    inert(clip(note ?? '', 300)),
  ];
}

function sections(parts: string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
