import type { Task } from '../../playbook/model.js';
import { clip, listSome } from '../../support/text.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import type { Reopening } from './reopen-dependents.js';
import { reopen } from './reopen-dependents.js';

/** A turn whose work could not be merged. */
export interface Conflict {
  task: Task;
  /** A sentence that says why. */
  problem: string;
  /** What the turn had changed. */
  patch: string;
  /** The task's counters from before the turn. */
  attemptsUsed: number;
  wave: number;
}

const FEEDBACK_PATCH_LIMIT = 20_000;
const MOST_CONFLICTS = 3;

export function describeConflict(task: Task, others: string[], files: string[]): string {
  return `Merge conflict between ${task.id} and ${listSome(others) || 'another task'}, in ${listSome(files, 20)}.`;
}

/** Has the work done again on the merged tree. A conflict is not the task's doing, so its attempts are given back. */
export function redoAfterConflicts(run: Run, conflicts: Conflict[]): NewEvent[] {
  const failures = conflicts
    .filter(({ task }) => run.stateOf(task.id).conflicts >= MOST_CONFLICTS)
    .map(
      ({ task, problem }): NewEvent => ({ type: 'task-failed', task: task.id, reason: 'conflict', message: problem }),
    );
  const reopenings = conflicts.map(({ task, problem, patch, attemptsUsed, wave }): Reopening => {
    const detail = `${problem} Do the work again, on the files as they are now. What you had changed:\n\n${clip(patch, FEEDBACK_PATCH_LIMIT)}`;
    return { task, cause: 'conflict', detail, force: true, spent: attemptsUsed, wave };
  });
  return [...reopen(run, reopenings), ...failures];
}
