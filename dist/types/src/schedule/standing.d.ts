import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
export type TaskStatus = 'pending' | 'running' | 'passed' | 'failed' | 'blocked' | 'waiting' | 'skipped';
export interface Standing {
    status: TaskStatus;
    /** Why, in a phrase. */
    note?: string;
}
/** How each task stands, once failures have been passed on to parents and dependents. */
export declare function standings(run: Run): Map<string, Standing>;
/** The skipped tasks that do not count as done, each with the tasks that cannot start for it. */
export declare function heldBySkips(run: Run): {
    task: Task;
    held: Task[];
}[];
