import type { TaskStatus } from '../core/schedule/task-status.js';
import { clip, formatDuration, plural } from '../support/text.js';
import { criteriaTables } from './criteria-tables.js';
import { idleCaveat } from './idle-tasks.js';
import { describeLostFiles } from './lost-files.js';
import { fenced, folded, inert, link, table } from './markdown-syntax.js';
import { renderMermaid } from './mermaid.js';
import type { Report, ReportedTask } from './report.js';
import { scoreCharts } from './score-charts.js';
import { mostUrgent, type RunStatus, STATUS_ORDER, tally } from './summary.js';
import { formatCost, formatUsage } from './usage.js';
import { latestWarnings } from './warnings.js';

/** What a report needs besides the run's state. `remarks` are Markdown. */
export interface ReportOptions {
  /** The workflow run that made the report. */
  runUrl?: string;
  /** Where a file of the run's work can be read. */
  fileUrl?(file: string): string;
  /** Whether the report is shown where `/baton` comments reach the run. */
  takesCommands?: boolean;
  remarks?: string[];
  /** False where Mermaid is not drawn. */
  graph?: boolean;
}

/** GitHub's limit is 65,536, and may count bytes or characters. */
export const COMMENT_BYTES = 60_000;
export const SUMMARY_BYTES = 500_000;

const MOST_ROWS = 1_000;
/** A larger graph is unreadable, although Mermaid would still draw it. */
const MOST_NODES = 40;
const MOST_EDGES = 120;
const MOST_OPEN_ROWS = 20;
const MOST_REVIEWS = 3;
const BAR_CELLS = 20;

export const ICONS: Record<TaskStatus | RunStatus, string> = {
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

/** The report as Markdown, in at most `mostBytes`. Failed and waiting tasks are the last to be left out. */
export function renderReport(report: Report, options: ReportOptions, mostBytes: number): string {
  for (let share = 1; ; share *= 0.7) {
    const text = render(
      report,
      options,
      Math.floor(MOST_ROWS * share),
      Math.ceil(report.failures.length * Math.min(1, share * 20)),
    );
    if (Buffer.byteLength(text) <= mostBytes || share < 0.001) return text;
  }
}

/** The summary of one work job, which covers only the tasks in `ids`. */
export function renderJob(report: Report, job: string, ids: Set<string>): string {
  const tasks = report.tasks.filter(({ id }) => ids.has(id));
  const failures = report.failures.filter(({ title }) => ids.has(title));
  return sections([
    `### ${name(report.playbook)}: job ${name(job)}`,
    `${tally(tasks)}.`,
    taskTable(mostUrgent(tasks, 200)),
    ...criteriaTables(tasks, 200),
    ...failures.map(failure),
  ]);
}

export function renderError(message: string): string {
  return sections([`### ${ICONS.failed} Baton could not go on`, fenced(clip(message, 20_000))]);
}

/** `passed`, `is running` and so on. */
export function verdictOf({ status, isWhole, fix, tasks }: Report): string {
  if (status === 'passed' && fix?.checks.length === 0) return 'ended, with nothing to check it';
  if (status === 'passed') return `${isWhole ? 'passed' : 'passed the selected tasks'}${idleCaveat(tasks)}`;
  return { failed: 'failed', running: 'is running', paused: 'is paused', cancelled: 'was cancelled' }[status];
}

function render(report: Report, options: ReportOptions, mostRows: number, mostFailures: number): string {
  const { playbook, status, reason, tasks, failures, notes } = report;
  const shown = mostUrgent(tasks, mostRows);
  const isSettled = (task: ReportedTask): boolean =>
    STATUS_ORDER.indexOf(task.status) >= STATUS_ORDER.indexOf('pending');
  const sorted =
    tasks.length > MOST_OPEN_ROWS
      ? shown.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status))
      : shown;
  const open =
    tasks.length > MOST_OPEN_ROWS ? sorted.filter((task) => !isSettled(task)).slice(0, MOST_OPEN_ROWS) : sorted;
  const rest = sorted.slice(open.length);
  const more = tasks.length - shown.length;

  return sections([
    `### ${ICONS[status]} ${name(playbook)} ${verdictOf(report)}`,
    progress(report),
    [reason && inert(clip(reason, 1_000)), nextStep(report, options)].filter(Boolean).join(' '),
    ...[
      ...latestWarnings(notes).map((note) => `⚠️ **Warning:** ${inert(clip(note, 1_000))}`),
      ...(options.remarks ?? []),
    ].map((text) => text.replace(/^/gm, '> ')),
    options.graph === false ? '' : graph(tasks),
    taskTable(open),
    ...answers(tasks),
    ...failures.slice(0, mostFailures).map(failure),
    ...criteriaTables(tasks, mostRows),
    ...scoreCharts(tasks, options.graph !== false),
    rest.length > 0
      ? folded(open.length > 0 ? plural(rest.length, 'more task') : plural(rest.length, 'task'), taskTable(rest))
      : '',
    more > 0
      ? `${plural(more, 'more task')} did not fit. All are in the journal, among the artifacts of ${link('the workflow run', options.runUrl)}.`
      : '',
    ...describeLostFiles(tasks).map((sentence) => inert(clip(sentence, 1_000))),
    options.runUrl
      ? `<sub>Baton · ${link('workflow run', options.runUrl)}${report.pageUrl ? ` · ${link('full report', report.pageUrl)}` : ''}</sub>`
      : '',
  ]);
}

function progress({ tasks, ms, usage }: Report): string {
  const counted = tasks.filter((task) => task.status !== 'skipped');
  const filled = Math.floor(
    (BAR_CELLS * counted.filter((task) => task.status === 'passed').length) / Math.max(1, counted.length),
  );
  const bar = `\`${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)}\``;
  return [`${bar} **${tally(tasks)}**`, ms > 0 && formatDuration(ms), usage && inert(formatUsage(usage))]
    .filter(Boolean)
    .join(' · ');
}

function nextStep({ status, tasks, isWhole }: Report, { takesCommands, fileUrl }: ReportOptions): string {
  const inReview = tasks.filter((task) => task.review !== undefined);
  const again = takesCommands ? 'comment `/baton retry`' : 'run the workflow again';
  const steps = [];
  if (status === 'failed') steps.push(`read the failing output below, then push a fix or ${again}.`);
  if (status === 'cancelled' || (status === 'paused' && inReview.length === 0)) steps.push(`to go on, ${again}.`);
  if (status === 'passed' && takesCommands)
    steps.push(isWhole ? 'review the changes, and merge.' : 'comment `/baton run` for the rest.');
  for (const { id, review = '' } of inReview.slice(0, MOST_REVIEWS)) {
    const task = inReview.length > 1 && /^[\w./-]+$/.test(id) ? ` ${id}` : '';
    const answer = takesCommands
      ? `, then comment \`/baton approve${task}\`, \`/baton revise${task} <feedback>\` or \`/baton reject${task} <reason>\``
      : '';
    steps.push(`read ${link(name(review), fileUrl?.(review))}${answer}.`);
  }
  return steps.length > 0 ? `**Next:** ${steps.join(' Also ')}` : '';
}

function graph(tasks: ReportedTask[]): string {
  // A large graph is drawn by its top level, where a parent stands for all below it.
  const nodes = tasks.length > MOST_NODES ? tasks.filter((task) => task.parent === undefined) : tasks;
  const edges = nodes.reduce((total, task) => total + task.needs.length, 0);
  if (nodes.length < 2 || nodes.length > MOST_NODES || edges > MOST_EDGES || nodes.some(({ id }) => id.length > 100))
    return '';
  return fenced(
    renderMermaid(nodes.map(({ id, needs, parent, status }) => ({ id, needs, status, partOf: parent }))),
    'mermaid',
  );
}

function taskTable(tasks: ReportedTask[]): string {
  const columns: Record<string, (task: ReportedTask) => string> = {
    Task: ({ id, jobUrl }) => link(name(id), jobUrl),
    Status: ({ status }) => `${ICONS[status]}&nbsp;${status}`,
    Checks: checksCell,
    Attempts: ({ attempts }) => (attempts > 0 ? String(attempts) : ''),
    Time: ({ ms }) => (ms > 0 ? formatDuration(ms) : ''),
    Cost: ({ usage }) => (usage ? inert(formatCost(usage)) : ''),
    Note: ({ note = '' }) => inert(clip(note, 200)),
  };
  const used = Object.entries(columns).filter(([, cell]) => tasks.some((task) => cell(task)));
  return tasks.length > 0
    ? table(
        used.map(([head]) => head),
        tasks.map((task) => used.map(([, cell]) => cell(task))),
      )
    : '';
}

function checksCell({ checks }: ReportedTask): string {
  if (!checks.some((check) => check.ran)) return '';
  const flaky = checks.filter((check) => check.flaky).length;
  return `${checks.filter((check) => check.passed).length}/${checks.length}${flaky > 0 ? `, ${flaky} flaky` : ''}`;
}

/** An agent that changed nothing has usually said why, and the reviewer has nothing else to go by. */
function answers(tasks: ReportedTask[]): string[] {
  return tasks
    .filter((task) => task.answer)
    .slice(0, MOST_REVIEWS)
    .map(({ id, answer = '' }) => folded(`${name(id)}: the agent's answer`, fenced(clip(answer, 2_000)), true));
}

function failure({ title, detail }: Report['failures'][number]): string {
  return folded(`${ICONS.failed} ${name(title)}: output`, fenced(detail));
}

function name(text: string): string {
  return inert(text.slice(0, 200));
}

function sections(parts: string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
