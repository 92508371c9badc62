import type { Task } from '../../playbook/model.js';
import type { Attempt, TaskState } from '../journal/state.js';
import { openRequests } from './requests.js';

/** Whether a task that must change something has not: its attempts, taken together, leave the files as they found them. */
export function hasChangedNothing(task: Task, state: Readonly<TaskState>): boolean {
  if (hasIgnoredRequest(state)) return true;
  if (!task.mustChange) return false;
  return cancelOut(state.attempts.filter(({ fingerprint }) => fingerprint === state.fingerprint));
}

/** Whether a person has asked for finished work to be changed, and the attempts since have changed nothing. */
export function hasIgnoredRequest(state: Readonly<TaskState>): boolean {
  const request = openRequests(state).findLast(({ mustChange }) => mustChange);
  return request !== undefined && cancelOut(state.attempts.filter(({ position }) => position > request.position));
}

function cancelOut(attempts: Attempt[]): boolean {
  const deltas = attempts
    .filter(({ isDiscarded, isMerged }) => !isDiscarded && !isMerged)
    .map(({ end, scored }) => (scored?.kept === false ? '0' : end?.delta));
  // An attempt that was killed, or that an older release journaled, has no delta.
  if (deltas.length === 0 || deltas.includes(undefined)) return false;
  return deltas.reduce((net, delta) => net ^ BigInt(`0x${delta}`), 0n) === 0n;
}
