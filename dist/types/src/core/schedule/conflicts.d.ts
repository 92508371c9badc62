import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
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
export declare function describeConflict(task: Task, others: string[], files: string[]): string;
/** Has the work done again on the merged tree. A conflict is not the task's doing, so its attempts are given back. */
export declare function redoAfterConflicts(run: Run, conflicts: Conflict[]): NewEvent[];
