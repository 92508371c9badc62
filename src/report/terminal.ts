import { quote } from 'shell-quote';
import type { Run } from '../core/run.js';
import { runFolder } from '../core/run-names.js';
import { isSpecName } from '../playbook/spec-name.js';
import { clip, formatDuration, plural } from '../support/text.js';
import { failuresOf } from './failures.js';
import { idleCaveat } from './idle-tasks.js';
import { describeLostFiles } from './lost-files.js';
import { sparkline } from './score-charts.js';
import { type Colors, indent, mark, oneLine, warningLine } from './style.js';
import {
  mostUrgent,
  needsPerson,
  reasonBesideQuestion,
  type Summary,
  summarize,
  type TaskSummary,
  tally,
} from './summary.js';
import { formatCost, formatUsage } from './usage.js';
import { latestWarnings } from './warnings.js';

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
    describeLostFiles(summary.tasks).map(oneLine).join('\n'),
    latestWarnings(summary.warnings)
      .map((warning) => warningLine(colors, warning))
      .join('\n'),
    [
      ...summary.tasks.flatMap((task) => questionLines(task, colors)).slice(0, MOST_FAILURES),
      headline(summary, colors),
      summary.usage && formatUsage(summary.usage),
      isFromEarlierStart(run) && 'No body ran in the latest start: the work is from an earlier one.',
      indent(reasonBesideQuestion(summary), ''),
      isLocal && nextStep(run, summary),
    ]
      .filter(Boolean)
      .join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function facts({ attempts, checks, criteria = [], scores, ms, usage, note, question }: TaskSummary): string {
  const passed = checks.filter((check) => check.passed).length;
  const flaky = checks.filter((check) => check.flaky).length;
  const parts = [
    checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
    flaky > 0 && `${flaky} flaky`,
    criteria.length > 0 &&
      `${criteria.filter(({ verdict }) => verdict === 'pass').length}/${criteria.length} criteria by a model's judgement`,
    attempts > 1 && plural(attempts, 'attempt'),
    ms > 0 && formatDuration(ms),
    usage && `cost ${formatCost(usage)}`,
    scores && sparkline(scores),
    question === undefined ? note && oneLine(clip(note, 300)) : 'waits for an answer',
  ];
  return parts.filter(Boolean).join(', ');
}

function questionLines({ id, question }: TaskSummary, colors: Colors): string[] {
  return question === undefined ? [] : [`${colors.yellow(`${oneLine(id)} asks:`)} ${indent(question).trimStart()}`];
}

function headline({ playbook, status, tasks, jobs }: Summary, colors: Colors): string {
  const inJobs = jobs === undefined ? '' : `; ${plural(jobs, 'job')}`;
  const verdict = status === 'running' ? 'is running' : status === 'passed' ? `passed${idleCaveat(tasks)}` : status;
  return `${mark(colors, status)} ${colors.bold(`${oneLine(playbook)} ${verdict}`)} (${tally(tasks)}${inJobs})`;
}

function isFromEarlierStart({ state: { ending, startedAt, tasks } }: Run): boolean {
  const starts = [...tasks.values()].flatMap(({ attempts }) => attempts.at(-1)?.position ?? []);
  return ending?.status === 'passed' && starts.length > 0 && starts.every((position) => position < startedAt);
}

function nextStep(run: Run, { tasks, branch }: Summary): string {
  const failed = tasks.find(({ id, status }) => status !== 'skipped' && run.stateOf(id).failure);
  const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === 'review');
  const grounds = inReview && needsPerson(inReview) ? "the verifier's findings" : "the agent's answer";
  const artifact =
    inReview && (run.graph.get(inReview.id).handoff?.artifact ?? `${grounds} in "baton inspect ${inReview.id}"`);
  const asking = tasks.find(({ question }) => question !== undefined);
  const review = isSpecName(run.playbook.name) ? `baton review --spec ${quote([run.playbook.name])}` : 'baton review';
  const hasRolledBack = !branch && tasks.some(({ scores }) => scores?.slice(1).some(({ kept }) => !kept));
  const steps = [
    asking && `Answer with: ${review} ${quote([asking.id])} --revise "YOUR ANSWER", and run again.`,
    hasRolledBack && `What was rolled back is kept in ${runFolder(run.playbook)}/undone.`,
    branch && `The work is on the branch ${branch}.`,
    failed && `See more with: baton inspect ${failed.id}`,
    inReview && `Read ${artifact}, then: ${review} ${inReview.id} --approve | --revise TEXT | --reject TEXT`,
  ];
  return steps.flatMap((step) => (step ? oneLine(step) : [])).join('\n');
}
