import type { Finding, RunStatus } from '../core/journal/events.js';
import { succeeded } from '../core/journal/evidence.js';
import type { Run } from '../core/run.js';
import { type IgnoredWrite, ignoredWritesOf } from '../core/schedule/ignored-writes.js';
import { type TaskStatus, type TaskStatusView, taskStatuses } from '../core/schedule/task-status.js';
import type { Task } from '../playbook/model.js';
import { groupBy } from '../support/collections.js';
import { flakesOf } from './flakes.js';
import { isIdle } from './idle-tasks.js';
import { pointsOf, type ScorePoint } from './score-points.js';
import { summarizeUsage, type UsageSummary } from './usage.js';
import { warningsOf } from './warnings.js';

export interface TaskSummary extends TaskStatusView {
  id: string;
  title: string;
  parent?: string;
  /** How many times the body was started. */
  attempts: number;
  /** Set on an agent's task that passed on checks which already held, so that no agent saw its prompt. */
  idle?: boolean;
  checks: { id: string; passed: boolean; ran: boolean; judged?: boolean; flaky?: boolean }[];
  /** A model's judgement. */
  criteria?: Finding[];
  /** What its agent asked, while the task waits for an answer. */
  question?: string;
  scores?: ScorePoint[];
  ms: number;
  usage?: UsageSummary;
  /** Ignored files that the task wrote, and that were not passed on to later jobs. */
  leftBehind: string[];
  /** Paths that its agent wrote and git ignores, from the top of the repository. */
  unpublished: string[];
}

/** What `--json` prints, and what every other view is made from. */
export interface Summary {
  playbook: string;
  status: RunStatus;
  reason?: string;
  tasks: TaskSummary[];
  /** Time in bodies and checks, and what agents used. */
  ms: number;
  usage?: UsageSummary;
  /** The playbook's own checks and goals, once they have run. */
  checks: { id: string; passed: boolean; flaky?: boolean }[];
  /** What a reader should know, whatever the status. */
  warnings: string[];
  /** Work jobs since the run was last started, and the branch for their work. Absent for a run in place. */
  jobs?: number;
  branch?: string;
}

export function summarize(run: Run): Summary {
  const { ending, gate, rounds, lastRound, source } = run.state;
  const all = taskStatuses(run);
  const inRounds = { jobs: rounds.reduce((total, round) => total + round.jobs.length, 0), branch: source?.branch };
  const ignored = ignoredByTask(run);
  const tasks = inReadingOrder(run).map((task) =>
    summarizeTask(run, task, all.get(task.id) ?? { status: 'pending' }, ignored),
  );
  const checks = (gate?.checks ?? []).map((check) => ({
    id: check.id,
    passed: succeeded(check),
    ...flakyMark(run, undefined, check.id),
  }));
  return {
    playbook: run.playbook.name,
    status: ending?.status ?? 'running',
    reason: ending?.reason || undefined,
    tasks,
    ms: [...run.state.tasks.values()].reduce((total, task) => total + task.ms, 0),
    usage: summarizeUsage(run.state.spending),
    checks,
    warnings: warningsOf(run, tasks),
    ...(lastRound > 0 && inRounds),
  };
}

export function summarizeTask(
  run: Run,
  task: Task,
  statusView: TaskStatusView,
  ignored = ignoredByTask(run),
): TaskSummary {
  const { attempts, evidence, ms, work, spending, verification, question } = run.stateOf(task.id);
  const checks = task.checks.map(({ id, cmd }) => {
    const result = evidence?.checks.find((each) => each.id === id && each.cmd === cmd);
    return {
      id,
      passed: result !== undefined && succeeded(result),
      ran: result !== undefined,
      ...flakyMark(run, task.id, id),
    };
  });
  const judged = (task.verify?.rubrics ?? []).map(({ id }) => {
    const finding = verification?.findings.find(({ check }) => check === id);
    return { id, passed: finding?.verdict === 'pass', ran: finding !== undefined, judged: true };
  });
  const leftBehind = [...new Set(work.flatMap((received) => received.leftBehind))];
  return {
    id: task.id,
    title: task.title,
    parent: task.parent,
    ...statusView,
    attempts: attempts.length,
    ...(isIdle(run, task) && { idle: true }),
    checks: [...checks, ...judged],
    scores: pointsOf(run.stateOf(task.id)),
    criteria: verification?.findings,
    question,
    ms,
    usage: summarizeUsage(spending),
    leftBehind,
    unpublished: (ignored.get(task.id) ?? []).map(({ path }) => path),
  };
}

function ignoredByTask(run: Run): Map<string, IgnoredWrite[]> {
  return groupBy(ignoredWritesOf(run), ({ task }) => task);
}

function flakyMark(run: Run, task: string | undefined, id: string): { flaky?: boolean } {
  return flakesOf(run, task).some(({ check }) => check === id) ? { flaky: true } : {};
}

/** Whether a verifier has left one of the task's criteria to a person. */
export function needsPerson({ criteria = [] }: Pick<TaskSummary, 'criteria'>): boolean {
  return criteria.some(({ verdict }) => verdict === 'needs-person');
}

/** A run's reason, without the question that it may begin with, for a view that shows questions by themselves. */
export function reasonBesideQuestion({
  reason = '',
  tasks,
}: {
  reason?: string;
  tasks: { id: string; note?: string; question?: string }[];
}): string {
  const openings = tasks.flatMap(({ id, note, question }) => (question === undefined ? [] : `${id} ${note}`));
  return reason.slice(openings.find((opening) => reason.startsWith(opening))?.length).trim();
}

/** Most urgent first. */
export const STATUS_ORDER: TaskStatus[] = ['failed', 'blocked', 'waiting', 'running', 'pending', 'passed', 'skipped'];

/** `1 failed, 3 passed` */
export function tally(tasks: TaskStatusView[]): string {
  const counts = STATUS_ORDER.map((status) => [tasks.filter((task) => task.status === status).length, status] as const);
  return counts.flatMap(([count, status]) => (count > 0 ? `${count} ${status}` : [])).join(', ') || 'no tasks';
}

/** At most `most` tasks. If there are more, they are sorted by urgency and the least urgent are left out. */
export function mostUrgent<Row extends TaskStatusView>(tasks: Row[], most: number): Row[] {
  if (tasks.length <= most) return tasks;
  return tasks.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status)).slice(0, most);
}

function inReadingOrder({ graph }: Run): Task[] {
  // Each task comes after the siblings that it needs. Otherwise the author's order is kept.
  const ordered = new Set<Task>();
  const entered = new Set<Task>();
  const pending = graph.tasks.filter((task) => task.parent === undefined).reverse();
  for (let task = pending.at(-1); task; task = pending.at(-1)) {
    const { parent } = task;
    const first = entered.has(task)
      ? []
      : graph.needsOf(task).filter((need) => need.parent === parent && !entered.has(need));
    entered.add(task);
    if (first.length === 0) pending.pop();
    const next = first.length > 0 ? first : ordered.has(task) ? [] : graph.childrenOf(task);
    if (first.length === 0) ordered.add(task);
    for (const other of next.toReversed()) pending.push(other);
  }
  return [...ordered];
}
