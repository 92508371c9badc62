import type { Run } from '../core/run.js';
import { clip, formatDuration, listSome, plural } from '../support/text.js';
import { failuresOf } from './failures.js';
import { sparkline } from './score-charts.js';
import { type Colors, indent, mark, oneLine } from './style.js';
import { mostUrgent, type Summary, summarize, type TaskSummary, tally } from './summary.js';
import { formatCost, formatUsage } from './usage.js';

const MOST_FAILURES = 5;
const FAILURE_LIMIT = 1_500;
const WIDEST_ID = 48;

/** A run's status: a row for each task, up to `mostRows`, then what failed and what to do next. */
export function renderStatus(run: Run, colors: Colors, mostRows = Number.POSITIVE_INFINITY, isLocal = true): string {
  const summary = summarize(run);
  const shown = mostUrgent(summary.tasks, mostRows);
  const label = ({ id }: TaskSummary): string =>
    '  '.repeat(run.graph.lineageOf(run.graph.get(id)).length - 1) + oneLine(id);
  const width = Math.min(
    WIDEST_ID,
    shown.reduce((widest, task) => Math.max(widest, label(task).length), 0),
  );
  const rows = shown.map(
    (task) =>
      `${mark(colors, task.status)} ${label(task).padEnd(width)}  ${task.status.padEnd(7)}  ${colors.dim(facts(task))}`,
  );
  if (shown.length < summary.tasks.length)
    rows.push(`  and ${summary.tasks.length - shown.length} more; "baton status" lists them all`);

  const failures = failuresOf(run, summary).slice(0, MOST_FAILURES);
  return [
    rows.join('\n'),
    ...failures.map(({ title, detail }) => `${colors.red(oneLine(title))}\n${indent(clip(detail, FAILURE_LIMIT))}`),
    leftBehind(summary),
    [
      headline(summary, colors),
      summary.usage && formatUsage(summary.usage),
      summary.reason && indent(summary.reason, ''),
      isLocal && nextStep(run, summary),
    ]
      .filter(Boolean)
      .join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function facts({ attempts, checks, criteria = [], scores, ms, usage, note }: TaskSummary): string {
  const passed = checks.filter((check) => check.passed).length;
  const parts = [
    checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
    criteria.length > 0 &&
      `${criteria.filter(({ verdict }) => verdict === 'pass').length}/${criteria.length} criteria by a model's judgement`,
    attempts > 1 && plural(attempts, 'attempt'),
    ms > 0 && formatDuration(ms),
    usage && `cost ${formatCost(usage)}`,
    scores && sparkline(scores),
    note && oneLine(clip(note, 300)),
  ];
  return parts.filter(Boolean).join(', ');
}

function headline({ playbook, status, tasks, jobs }: Summary, colors: Colors): string {
  const inJobs = jobs === undefined ? '' : `; ${plural(jobs, 'job')}`;
  return `${mark(colors, status)} ${colors.bold(`${oneLine(playbook)} ${status === 'running' ? 'is running' : status}`)} (${tally(tasks)}${inJobs})`;
}

function leftBehind({ tasks }: Summary): string {
  const files = tasks.flatMap((task) => task.leftBehind);
  return files.length > 0
    ? `Left behind in their jobs: ${oneLine(listSome(files, 10))}. To keep one, list it under outputs or carry.`
    : '';
}

function nextStep(run: Run, { tasks, branch }: Summary): string {
  const failed = tasks.find(({ id, status }) => status !== 'skipped' && run.stateOf(id).failure);
  const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === 'review');
  const artifact =
    inReview &&
    (run.graph.get(inReview.id).handoff?.artifact ?? `the verifier's findings in "baton inspect ${inReview.id}"`);
  const steps = [
    branch && `The work is on the branch ${branch}.`,
    failed && `See more with: baton inspect ${failed.id}`,
    inReview && `Read ${artifact}, then: baton review ${inReview.id} --approve | --revise TEXT | --reject TEXT`,
  ];
  return steps.flatMap((step) => (step ? oneLine(step) : [])).join('\n');
}
