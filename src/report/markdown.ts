import type { RunStatus } from '../core/journal/events.js';
import type { TaskStatus } from '../core/schedule/task-status.js';
import { clip, formatDuration, plural, truncate } from '../support/text.js';
import { criteriaTables } from './criteria-tables.js';
import { idleCaveat } from './idle-tasks.js';
import { describeLostFiles } from './lost-files.js';
import { code, fenced, folded, inert, link, prose, sections, table } from './markdown-syntax.js';
import { renderMermaid } from './mermaid.js';
import { NEXT, nextStepLine } from './next-step.js';
import { describeRequest } from './pull-request-body.js';
import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
import type { ReportedTask } from './reported-task.js';
import { scoreCharts } from './score-charts.js';
import { mostUrgent, reasonBesideQuestion, STATUS_ORDER, tally } from './summary.js';
import { formatCost, formatUsage } from './usage.js';
import { latestWarnings } from './warnings.js';

/** GitHub's limit is 65,536, and may count bytes or characters. */
export const COMMENT_BYTES = 60_000;
export const SUMMARY_BYTES = 500_000;

const MOST_ROWS = 1_000;
/** A larger graph is unreadable, although Mermaid would still draw it. */
const MOST_NODES = 40;
const MOST_EDGES = 120;
const MOST_OPEN_ROWS = 20;
const MOST_REVIEWS = 3;
const MOST_QUESTIONS = 5;
const MOST_REQUESTS = 10;
const MOST_ATTEMPTS = 5;
const MOST_COMMANDS = 3;
const WIDEST_COMMAND = 40;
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

/** What stands in for a run's report while the run cannot start. */
export function renderStopped(playbook: string, message: string, runUrl?: string): string {
  return sections([
    `### ${ICONS.failed} ${name(playbook)} cannot go on`,
    fenced(clip(message, 20_000)),
    `${NEXT} do not merge yet, and deal with this first. Then repeat any command or review that has had no effect.`,
    runUrl ? `<sub>Baton · ${link('workflow run', runUrl)}</sub>` : '',
  ]);
}

/** `passed`, `is running` and so on. */
export function verdictOf({ status, isWhole, fix, tasks }: Report): string {
  if (status === 'paused' && tasks.some(({ question }) => question)) return 'has a question';
  if (status === 'passed' && fix?.checks.length === 0) return 'ended, with nothing to check it';
  if (status === 'passed') return `${isWhole ? 'passed' : 'passed the selected tasks'}${idleCaveat(tasks)}`;
  return { failed: 'failed', running: 'is running', paused: 'is paused', cancelled: 'was cancelled' }[status];
}

function render(report: Report, options: ReportOptions, mostRows: number, mostFailures: number): string {
  const { playbook, status, tasks, failures, notes } = report;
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
  const asked = questions(tasks);
  const next = nextStepLine(report, options);
  const why = prose(clip(reasonBesideQuestion(report), 1_000));

  return sections([
    `### ${ICONS[status]} ${name(playbook)} ${verdictOf(report)}`,
    ...(asked.length > 0 ? [...asked, next, progress(report), why] : [progress(report), why, next]),
    ...[
      ...latestWarnings(notes).map((note) => `⚠️ **Warning:** ${prose(clip(note, 1_000))}`),
      ...(options.remarks ?? []),
    ].map((text) => text.replace(/^/gm, '> ')),
    options.graph === false ? '' : graph(tasks),
    taskTable(open),
    requests(tasks, Math.min(MOST_REQUESTS, mostRows)),
    ...answers(tasks),
    ...failures.slice(0, mostFailures).map(failure),
    ...lastAttempts(tasks, Math.min(MOST_ATTEMPTS, Math.floor(mostRows / 100))),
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

function progress({ tasks, earlier, ms, usage }: Report): string {
  if (tasks.length === 0 && earlier) return `Nothing is new: ${plural(earlier, 'task')} finished earlier.`;
  const counted = tasks.filter((task) => task.status !== 'skipped');
  const filled = Math.floor(
    (BAR_CELLS * counted.filter((task) => task.status === 'passed').length) / Math.max(1, counted.length),
  );
  const bar = `\`${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)}\``;
  return [`${bar} **${tally(tasks)}**`, ms > 0 && formatDuration(ms), usage && inert(formatUsage(usage))]
    .filter(Boolean)
    .join(' · ');
}

function questions(tasks: ReportedTask[]): string[] {
  return tasks
    .filter(({ question }) => question !== undefined)
    .slice(0, MOST_QUESTIONS)
    .map(({ id, question = '' }) => {
      const lines = clip(question, 1_000).split('\n').map(prose).filter(Boolean);
      return `> ❓ **The agent of ${name(id)} asks:** ${lines.join('<br>')}`;
    });
}

function requests(tasks: ReportedTask[], most: number): string {
  const items = tasks.flatMap(({ id, requests: made = [] }) =>
    made.map((each) => `- ${name(id)} · ${describeRequest(each)}`),
  );
  return items.length > 0 && most > 0 ? `**Requests**\n\n${items.slice(-most).join('\n')}` : '';
}

/** A failed task's work is seldom on the branch, so the comment holds it. */
function lastAttempts(tasks: ReportedTask[], most: number): string[] {
  return tasks
    .flatMap(({ id, lastAttempt }) => (lastAttempt ? { id, ...lastAttempt } : []))
    .slice(0, most)
    .map(({ id, summary, patch }) =>
      folded(
        `${name(id)}: the last attempt`,
        sections([
          summary.map((text) => `> ${prose(text)}`).join('\n>\n'),
          patch ? fenced(patch, 'diff') : 'It changed no file.',
        ]).trimEnd(),
      ),
    );
}

/** A spawned or added task goes by its title, since Baton or an agent made up its id. */
function shownTitle({ id, title, kind }: ReportedTask): string | undefined {
  return (kind === 'spawned' || kind === 'added') && title && title !== id ? truncate(title, 80) : undefined;
}

function taskCell(task: ReportedTask): string {
  const title = shownTitle(task);
  return title ? `${link(inert(title), task.jobUrl)}<br><sub>${name(task.id)}</sub>` : link(name(task.id), task.jobUrl);
}

function graph(tasks: ReportedTask[]): string {
  // A large graph is drawn by its top level, where a parent stands for all below it.
  const nodes = tasks.length > MOST_NODES ? tasks.filter((task) => task.parent === undefined) : tasks;
  const edges = nodes.reduce((total, task) => total + task.needs.length, 0);
  const ids = new Set(nodes.map(({ id }) => id));
  // With no edge, a graph only repeats the table.
  const isConnected = nodes.some(({ needs, parent = '' }) => [...needs, parent].some((id) => ids.has(id)));
  if (!isConnected || nodes.length > MOST_NODES || edges > MOST_EDGES || nodes.some(({ id }) => id.length > 100))
    return '';
  const titles = nodes.map(shownTitle);
  const drawn = nodes.map(({ id, needs, parent, status }, index) => {
    const title = titles[index];
    const isUnique = titles.indexOf(title) === titles.lastIndexOf(title);
    return { id, title: isUnique ? title : undefined, needs, status, partOf: parent };
  });
  return fenced(renderMermaid(drawn), 'mermaid');
}

function taskTable(tasks: ReportedTask[]): string {
  const columns: Record<string, (task: ReportedTask) => string> = {
    Task: taskCell,
    Status: ({ status }) => `${ICONS[status]}&nbsp;${status}`,
    Checks: checksCell,
    Attempts: ({ attempts }) => (attempts > 0 ? String(attempts) : ''),
    Time: ({ ms }) => (ms > 0 ? formatDuration(ms) : ''),
    Cost: ({ usage }) => (usage ? inert(formatCost(usage)) : ''),
    Note: ({ note = '', question }) => (question === undefined ? prose(clip(note, 200)) : 'waits for an answer'),
  };
  const used = Object.entries(columns).filter(([, cell]) => tasks.some((task) => cell(task)));
  return tasks.length > 0
    ? table(
        used.map(([head]) => head),
        tasks.map((task) => used.map(([, cell]) => cell(task))),
      )
    : '';
}

/** The commands, where they are few and short enough for a cell, and otherwise a count. */
function checksCell({ checks, status }: ReportedTask): string {
  const ran = checks.filter((check) => check.ran);
  if (ran.length === 0) return '';
  if (ran.length <= MOST_COMMANDS && ran.every(({ label }) => label !== undefined && label.length <= WIDEST_COMMAND))
    return ran
      .map(({ label = '', passed, flaky }) => `${passed ? '✓' : '✗'}&nbsp;${code(label)}${flaky ? ' flaky' : ''}`)
      .join('<br>');
  const flaky = checks.filter((check) => check.flaky).length;
  const total = status === 'passed' ? ran.length : checks.length;
  return `${checks.filter((check) => check.passed).length}/${total}${flaky > 0 ? `, ${flaky} flaky` : ''}`;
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
