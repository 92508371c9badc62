import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
export type TaskStatus = 'pending' | 'running' | 'passed' | 'failed' | 'blocked' | 'waiting' | 'skipped';
export interface TaskStatusView {
    status: TaskStatus;
    /** The reason for the status, in a phrase. */
    note?: string;
}
/** The status of each task as reports show it: a failure also fails the task's ancestors, and blocks its dependents. */
export declare function taskStatuses(run: Run): Map<string, TaskStatusView>;
/** The skipped tasks that do not count as done, each with the tasks that it blocks. */
export declare function heldBySkips(run: Run): {
    task: Task;
    held: Task[];
}[];
