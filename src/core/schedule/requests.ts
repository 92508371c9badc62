import type { Task } from '../../playbook/model.js';
import type { ChangeRequest, TaskState } from '../journal/state.js';
import type { RunView } from '../run-view.js';
import { followUpNumber } from './added-tasks.js';

/** The words of people that the task's work must follow, oldest first. */
export function standingRequests({ requests }: Readonly<TaskState>): ChangeRequest[] {
  return requests.filter(({ isOutdated }) => !isOutdated);
}

/** The requests that the task has not passed with. A pass whose work was then lost to a conflict does not count. */
export function openRequests({ requests, attempts, passedAt }: Readonly<TaskState>): ChangeRequest[] {
  const lastKept = attempts.findLast(({ position, isDiscarded }) => position < passedAt && !isDiscarded);
  return requests.filter(({ position }) => position > (lastKept?.position ?? 0));
}

/** The task's standing requests, and those of the follow-ups that may have changed its work since it was last edited. */
export function requestsForVerifier(run: RunView, task: Task): ChangeRequest[] {
  const state = run.stateOf(task.id);
  const builtAt = state.attempts.find(({ fingerprint }) => fingerprint === state.fingerprint)?.position ?? 0;
  const ofFollowUps = [...run.state.tasks]
    .filter(([id, { attempts }]) => id !== task.id && followUpNumber(id) !== undefined && attempts.length > 0)
    .flatMap(([, followUp]) => standingRequests(followUp))
    .filter(({ position }) => position > builtAt);
  return [...standingRequests(state), ...ofFollowUps].sort((a, b) => a.position - b.position);
}

/**
 * In place, a pass marks a spec complete in the user's own files. Such a spec is not skipped while a person's request is
 * open, nor for the rest of the start that meets the request.
 */
export function isRevisedAfterCompletion(run: RunView, task: Task): boolean {
  const state = run.stateOf(task.id);
  const last = state.requests.at(-1);
  if (!last || !canReviseCompleted(run, task)) return false;
  return last.position > state.passedAt || state.passedAt > run.state.startedAt;
}

export function canReviseCompleted(run: RunView, { id, skip }: Task): boolean {
  return skip?.satisfies === true && run.state.source === undefined && run.stateOf(id).passedAt > 0;
}
