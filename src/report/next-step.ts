import { listSome, truncate } from '../support/text.js';
import { inert, link, prose } from './markdown-syntax.js';
import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
import type { ReportedTask } from './reported-task.js';

export const NEXT = '**Next:**';

const MOST_REVIEWS = 3;
const ASK_FOR_CHANGE = 'To have something changed, comment `/baton revise [task] <what to change>`.';

/** The line that tells the reader of a report what to do. It is empty if there is nothing to do but wait. */
export function nextStepLine(report: Report, options: ReportOptions): string {
  const asking = report.tasks.filter(({ question }) => question !== undefined);
  const inReview = report.tasks.filter(({ review }) => review !== undefined);
  const waiting = asking.length + inReview.length;
  const steps = [
    asking.length > 0 && answerStep(asking, options),
    runStep(report, options, waiting > 0),
    ...inReview.slice(0, MOST_REVIEWS).map((task) => reviewStep(task, options, waiting > 1)),
  ].filter(Boolean);
  return steps.length > 0 ? `${NEXT} ${steps.join(' Also ')}` : '';
}

function isOutOfBudget({ status, reason = '' }: Report): boolean {
  return status === 'paused' && /^budget\.\w+ is used up/.test(reason);
}

/** A command's task. An id that would not survive in a code span is left for the reader to fill in. */
function asArgument(id: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(id) ? id : '<task>';
}

function answerStep(asking: ReportedTask[], { takesCommands }: ReportOptions): string {
  const commands = asking.map(({ id }) => `\`/baton revise ${asArgument(id)} <your answer>\``);
  const where = takesCommands ? '' : " on the run's pull request";
  return `answer by commenting ${listSome([...new Set(commands)], MOST_REVIEWS)}${where}.`;
}

function runStep(report: Report, options: ReportOptions, waitsForPerson: boolean): string {
  const { status, failures, tasks } = report;
  const again = options.takesCommands ? 'comment `/baton retry`' : 'run the workflow again';
  if (status === 'running') return '';
  if (status === 'passed') return passedStep(report, options);
  if (isOutOfBudget(report)) return `raise the budget, then ${again}.`;
  if (status !== 'failed') return status === 'paused' && waitsForPerson ? '' : `to go on, ${again}.`;
  if (failures.length === 0) return `deal with the cause given here, then ${again}.`;
  const tried = tasks.find(({ lastAttempt }) => lastAttempt);
  const hint =
    tried && options.takesCommands
      ? ` To give the agent a hint, comment \`/baton retry ${asArgument(tried.id)} <hint>\`.`
      : '';
  return `read the failing output below, then push a fix or ${again}.${hint}`;
}

function passedStep({ isWhole, git }: Report, { takesCommands, isUnpushed, workPull }: ReportOptions): string {
  if (!takesCommands) return '';
  if (!isWhole) return 'comment `/baton run` for the rest.';
  if (git && git.head === git.source) return 'nothing. The run has no changes to merge.';
  if (isUnpushed) return 'do not merge yet, since the branch lacks this work. The note below says how to get it.';
  if (!workPull) return `review the changes, and merge. ${ASK_FOR_CHANGE}`;
  const work = link(`pull request ${workPull.number}`, workPull.url);
  return `review the work in ${work}. To merge both as one, merge that into this branch and comment \`/baton run\`. Or merge this pull request now: the work then follows in a new one, and is not built again.`;
}

function reviewStep(
  task: ReportedTask,
  { takesCommands, fileUrl, changesUrl }: ReportOptions,
  isOneOfMany: boolean,
): string {
  const { id, file, review = '', answer, criteria = [] } = task;
  const open = criteria
    .filter(({ verdict }) => verdict === 'needs-person')
    .map(({ criterion }) => `“${prose(truncate(criterion, 200))}”`);
  const name = inert(truncate(id, 200));
  const toRead = [
    open.length > 0 &&
      `check in ${link(`the work of ${name}`, changesUrl)} what a model could not settle: ${listSome(open, MOST_REVIEWS)}`,
    answer && `read below why the agent of ${name} changed nothing`,
    (review !== file || (open.length === 0 && !answer)) &&
      `read ${link(inert(truncate(review, 200)), fileUrl?.(review))}`,
  ];
  const which = isOneOfMany ? ` ${asArgument(id)}` : '';
  const decide = takesCommands
    ? `, then comment \`/baton approve${which}\`, \`/baton revise${which} <feedback>\` or \`/baton reject${which} <reason>\``
    : '';
  return `${toRead.filter(Boolean).join(', and ')}${decide}.`;
}
