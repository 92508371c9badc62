import type { Budget } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
export declare function spentOf({ state }: Run): Budget;
export declare function remainingOf(run: Run): Budget;
/** The part of the budget that is used up and keeps a task's body from running. A script costs only minutes. */
export declare function exhaustedFor(run: Run, task: Task): keyof Budget | undefined;
/** How far one of `jobs` jobs may take the run's spending. */
export declare function ceilingFor(run: Run, jobs: number): Budget;
/** Each job may finish a call that it has begun, so a round starts only as many agents' tasks as the budget should cover. */
export declare function affordable<Wanted extends Task>(run: Run, tasks: Wanted[]): Wanted[];
