import type { EventOf, NewEvent } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
export type Reopening = Omit<EventOf<'task-reopened'>, 'type' | 'at' | 'task'> & {
    task: Task;
};
/** The events that reopen some tasks, and have the finished tasks downstream of them checked again. */
export declare function reopen(run: Run, reopenings: Reopening[]): NewEvent[];
/** Its work is done, whether or not a person has approved it yet. */
export declare function isFinished(run: Run, task: Task): boolean;
/** Those of `tasks` that have had a turn under another definition. */
export declare function changedTasks(run: Run, tasks: Task[]): Reopening[];
