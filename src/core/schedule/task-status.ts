import type { Task } from '../../playbook/model.js';
import { closure } from '../../support/collections.js';
import { listSome } from '../../support/text.js';
import type { Run } from '../run.js';
import { hasChangedNothing, hasIgnoredRequest } from './empty-work.js';
import { shortQuestion } from './questions.js';
import { describeScoreProgress } from './score.js';

export type TaskStatus = 'pending' | 'running' | 'passed' | 'failed' | 'blocked' | 'waiting' | 'skipped';

export interface TaskStatusView {
  status: TaskStatus;
  /** The reason for the status, in a phrase. */
  note?: string;
}

const WAITING_FOR = {
  children: 'waits for its children',
  wave: 'waits for its next wave',
  review: 'awaiting review',
  budget: 'waits for a larger budget',
  reset: 'waits for the tasks that it resets',
};

const CHANGED_NOTHING = 'awaiting review: its agent changed nothing, and its checks held before';
const NOT_REVISED = 'awaiting review: changes were asked for, and its agent changed nothing';

/** The status of each task as reports show it: a failure also fails the task's ancestors, and blocks its dependents. */
export function taskStatuses(run: Run): Map<string, TaskStatusView> {
  const { graph } = run;
  const all = new Map(graph.tasks.map((task) => [task.id, ownStatus(run, task)]));
  const override = (tasks: Iterable<Task>, statusView: TaskStatusView): void => {
    for (const task of tasks) {
      const status = all.get(task.id)?.status;
      if (status === 'pending' || status === 'waiting') all.set(task.id, statusView);
    }
  };

  const stopped = graph.tasks.filter((task) => run.stateOf(task.id).status === 'failed' && run.isSelected(task));
  for (const task of stopped.filter(({ id }) => all.get(id)?.status === 'failed')) {
    override(graph.lineageOf(task), { status: 'failed', note: `${task.id}, below it, failed` });
  }
  const blocked: TaskStatusView = {
    status: 'blocked',
    note: `held back by ${listSome(
      stopped.map(({ id }) => id),
      3,
    )}`,
  };
  override(graph.downstreamOf(stopped), blocked);
  override(
    stopped.flatMap((task) => graph.familyOf(task)),
    blocked,
  );
  for (const { task, held } of heldBySkips(run))
    override(held, { status: 'blocked', note: `needs ${task.id}, which is ${task.skip?.reason}` });
  return all;
}

/** The skipped tasks that do not count as done, each with the tasks that it blocks. */
export function heldBySkips(run: Run): { task: Task; held: Task[] }[] {
  const waiting = (task: Task): Task[] =>
    run.graph.dependentsOf(task).filter((other) => run.isSelected(other) && !run.hasPassed(other.id));
  return run.graph.tasks
    .filter((task) => task.skip && !run.isDone(task) && waiting(task).length > 0)
    .map((task) => ({ task, held: [...closure(waiting(task), waiting)] }));
}

function ownStatus(run: Run, task: Task): TaskStatusView {
  const { status, failure, waitingFor, attempts, question } = run.stateOf(task.id);
  if (status !== 'passed' && !run.isSelected(task))
    return { status: 'skipped', note: task.skip?.reason ?? 'not selected' };
  if (failure) return { status: failure.reason === 'missing-input' ? 'blocked' : 'failed', note: failure.message };
  if (waitingFor === 'question') return { status, note: `asks: ${shortQuestion(question)}` };
  if (waitingFor === 'review' && hasIgnoredRequest(run.stateOf(task.id))) return { status, note: NOT_REVISED };
  if (waitingFor === 'review' && hasChangedNothing(task, run.stateOf(task.id)))
    return { status, note: CHANGED_NOTHING };
  if (waitingFor) return { status, note: WAITING_FOR[waitingFor] };
  if (status === 'passed' && task.score) return { status, note: describeScoreProgress(run.stateOf(task.id)) };
  if (status === 'passed' && attempts.length === 0 && task.body.kind !== 'none') {
    return { status, note: 'its checks already held, so its body did not run' };
  }
  return { status };
}
