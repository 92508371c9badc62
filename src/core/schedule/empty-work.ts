import type { Task } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';

/** Whether a task that must change something has not: its attempts, taken together, leave the files as they found them. */
export function hasChangedNothing(task: Task, { attempts, fingerprint }: Readonly<TaskState>): boolean {
  if (!task.mustChange) return false;
  const deltas = attempts
    .filter(
      (attempt) =>
        attempt.fingerprint === fingerprint &&
        !attempt.isDiscarded &&
        !attempt.isMerged &&
        attempt.scored?.kept !== false,
    )
    .map(({ end }) => end?.delta);
  // An attempt that was killed, or that an older release journaled, has no delta.
  if (deltas.length === 0 || deltas.includes(undefined)) return false;
  return deltas.reduce((net, delta) => net ^ BigInt(`0x${delta}`), 0n) === 0n;
}
