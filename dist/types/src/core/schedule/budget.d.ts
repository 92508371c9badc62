import type { Task } from '../../playbook/model.js';
import type { Budget } from '../journal/events.js';
import type { Run } from '../run.js';
export declare function spentOf({ state }: Run): Budget;
export declare function remainingOf(run: Run): Budget;
/** The kind of budget that is used up, if any, and keeps the task's body from running. A script costs only minutes. */
export declare function exhaustedFor(run: Run, task: Task): keyof Budget | undefined;
/**
 * The run's total spending at which one of `jobs` parallel jobs must stop. Each job gets an equal share of what is
 * left.
 */
export declare function ceilingFor(run: Run, jobs: number): Budget;
/**
 * Leaves out the agent tasks that the remaining budget is unlikely to cover, but keeps at least one. A call cannot be
 * stopped half way, so each task that starts may overspend.
 */
export declare function affordable<Wanted extends Task>(run: Run, tasks: Wanted[]): Wanted[];
