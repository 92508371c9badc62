import { listSome, plural, truncate } from '../support/text.js';
import { code, inert, link, prose, sections } from './markdown-syntax.js';
import { CHANGES } from './pull-request-wording.js';
import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
import type { ReportedTask } from './reported-task.js';

/** About half of GitHub's limit, which leaves room for what people write. */
export const BODY_BYTES = 30_000;

const MOST_TASKS = 40;
const MOST_NAMED = 5;
const MOST_FILES = 6;

type Links = Pick<ReportOptions, 'fileUrl'>;

/** The body of the run's pull request: where to look first, and what each task changed and why. */
export function renderPullBody(report: Report, links: Links): string {
  const { layout, body } = report.pull;
  if (layout === undefined) return body;
  for (let most = MOST_TASKS; ; most = Math.floor(most * 0.7)) {
    const text = layout.replace(CHANGES, () => describeChanges(report, links, most));
    if (Buffer.byteLength(text) <= BODY_BYTES || most === 0) return text;
  }
}

function describeChanges({ playbook, tasks, dropped = [] }: Report, links: Links, most: number): string {
  const done = tasks.filter(hasChanges);
  const open = tasks.filter((task) => !['passed', 'skipped'].includes(task.status));
  const pointers = whereToLook(done, links);
  const more = done.length - most;
  return sections([
    open.length > 0 ? `**Not finished:** ${namesOf(open)}. Baton's comment says what comes next.` : '',
    pointers.length > 0 ? `## Look first\n\n${pointers.map((text) => `- ${text}`).join('\n')}` : '',
    done.length > 0 ? '## Changes' : '',
    ...done.slice(0, most).map((task) => describeTask(task, links)),
    more > 0 ? `${plural(more, 'more task')} did not fit. The commits describe each.` : '',
    dropped.length > 0
      ? `**Withdrawn:** ${listSome(dropped.map(code), MOST_NAMED)}. That work is not in the changes, though the branch's history may hold its commits.`
      : '',
    `<sub>Made by Baton from ${code(playbook)}, one commit a task. Summaries and assumptions are the agents' own words. Baton updates this text, and keeps what you add.</sub>`,
  ]).trimEnd();
}

function hasChanges({ work, requests, status }: ReportedTask): boolean {
  if (work === undefined) return requests !== undefined;
  return work.fileCount > 0 || requests !== undefined || (status === 'passed' && work.summary.length > 0);
}

/** What the checks do not vouch for, the most doubtful first. */
function whereToLook(tasks: ReportedTask[], { fileUrl }: Links): string[] {
  const files = tasks.flatMap(({ work }) => work?.files ?? []);
  const fileLink = (path: string): string =>
    link(code(path), files.some((file) => file.path === path && file.how === 'deleted') ? undefined : fileUrl?.(path));
  const each = (describe: (task: ReportedTask) => string[] | undefined): string[] => [
    ...new Set(tasks.flatMap((task) => describe(task) ?? [])),
  ];
  const counted = (count: (task: ReportedTask) => number | undefined): string[] =>
    each((task) => (count(task) ? [`${count(task)} in ${titleOf(task)}`] : []));
  const [largest] = files.toSorted((a, b) => b.added + b.removed - (a.added + a.removed));

  const pointers = {
    'Left to a person by the verifier': each(({ criteria, status }) =>
      criteria
        ?.filter(({ verdict }) => verdict === 'needs-person' && status !== 'passed')
        .map(({ criterion }) => `“${prose(truncate(criterion, 200))}”`),
    ),
    'Existing tests that were changed or removed': each(({ work }) => work?.editedTests.map(fileLink)),
    'Flaky checks, which failed and then held': each(({ checks }) =>
      checks.filter(({ flaky }) => flaky).map(({ id, label }) => code(label ?? id)),
    ),
    'Passed with no check': each((task) =>
      task.status === 'passed' && task.checks.length === 0 ? [titleOf(task)] : [],
    ),
    'Assumptions to confirm': counted(({ work }) => work?.assumptions.length),
    'Criteria that only a model judged': counted(({ onlyJudged }) => onlyJudged),
    'The largest change':
      largest && files.length > 1 && largest.added + largest.removed > 0
        ? [`${fileLink(largest.path)} (+${largest.added} −${largest.removed})`]
        : [],
  };
  return Object.entries(pointers).flatMap(([label, items]) =>
    items.length > 0 ? `**${label}:** ${listSome(items, MOST_NAMED)}` : [],
  );
}

function describeTask(task: ReportedTask, { fileUrl }: Links): string {
  const { id, title, kind, file, status, work, requests = [] } = task;
  const { summary = [], assumptions = [], learnt = [], files = [], fileCount = 0 } = work ?? {};
  const origin = kind === 'added' ? '' : link(code(file), fileUrl?.(file.replace(/#.*/, '')));
  const shown = files
    .slice(0, MOST_FILES)
    .map(({ path, how }) => `${code(path)}${how === 'deleted' ? ' (deleted)' : ''}`);
  const facts = [
    ...requests.map(describeRequest),
    ...assumptions.map((text) => `**Assumed:** ${prose(text)}`),
    ...learnt.map((text) => `**Learnt:** ${prose(text)}`),
    describeProof(task),
    fileCount > 0 &&
      `**Files:** ${shown.join(', ')}${fileCount > shown.length ? ` and ${fileCount - shown.length} more` : ''}`,
  ];
  return sections([
    `### ${titleOf(task)}${status === 'passed' ? '' : ` (${status})`}`,
    [title !== id && `Task ${code(id)}`, origin && `${title === id ? 'From' : 'from'} ${origin}`]
      .filter(Boolean)
      .join(', '),
    summary.map((text) => `> ${prose(text)}`).join('\n>\n'),
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
  ]).trimEnd();
}

export function describeRequest({ text, by, question }: NonNullable<ReportedTask['requests']>[number]): string {
  const who = by === undefined ? 'A person' : inert(by);
  return question === undefined
    ? `**${who} asked for:** ${prose(text)}`
    : `**The agent asked:** ${prose(question)} **${who} answered:** ${prose(text)}`;
}

function describeProof({ checks, criteria = [] }: ReportedTask): string {
  const commands = checks.flatMap(({ label, ran, passed }) =>
    label !== undefined && ran ? `${code(label)}${passed ? '' : ' (fails)'}` : [],
  );
  const met = criteria.filter(({ verdict }) => verdict === 'pass').length;
  const proofs = [
    listSome(commands, MOST_NAMED),
    criteria.length > 0 && `a model, which finds ${met} of ${criteria.length} criteria met`,
  ].filter(Boolean);
  return proofs.length > 0 ? `**Checked by:** ${proofs.join('; and ')}` : '';
}

function titleOf({ id, title = id }: ReportedTask): string {
  return prose(truncate(title, 120));
}

function namesOf(tasks: ReportedTask[]): string {
  return listSome(tasks.map(titleOf), MOST_NAMED);
}
