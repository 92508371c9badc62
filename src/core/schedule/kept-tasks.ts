import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
import { isSpawned } from './graph.js';

/**
 * Whether a passed task with `baton.keep` stays passed although its definition or vars have changed. Such a task sets
 * the stage for later tasks, and cannot be done again halfway through their work. Once they have all passed, a change
 * to them is a new piece of work, which starts from the beginning.
 */
export function isKept(run: Run, task: Task): boolean {
  if (!task.keep || isSpawned(task) || !hasPassedTheseChecks(run, task)) return false;
  const later = [...run.graph.downstreamOf([task])].filter((other) => other !== task && !other.keep && !other.skip);
  const isChanged = (other: Task): boolean => run.stateOf(other.id).fingerprint !== run.fingerprint(other);
  return later.length > 0 && !(later.every(({ id }) => run.hasPassed(id)) && later.some(isChanged));
}

/** A pass counts for nothing if the checks have changed since, or if it was a stub's, which has no checks. */
function hasPassedTheseChecks(run: Run, { id, checks }: Task): boolean {
  const results = run.stateOf(id).evidence?.checks ?? [];
  return run.hasPassed(id) && checks.length > 0 && checks.every(({ cmd }) => results.some((each) => each.cmd === cmd));
}
