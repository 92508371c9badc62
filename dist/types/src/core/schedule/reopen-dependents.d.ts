import type { Task } from '../../playbook/model.js';
import type { EventOf, NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
export type Reopening = Omit<EventOf<'task-reopened'>, 'type' | 'at' | 'task'> & {
    task: Task;
};
/** The events that reopen some tasks, and the finished tasks downstream of them, which must be checked again. */
export declare function reopen(run: Run, reopenings: Reopening[]): NewEvent[];
/** Whether the task's work is done, even if it still awaits a review. */
export declare function isFinished(run: Run, task: Task): boolean;
/** Reopenings for the tasks whose definition has changed since their last turn. */
export declare function changedTasks(run: Run, tasks: Task[]): Reopening[];
