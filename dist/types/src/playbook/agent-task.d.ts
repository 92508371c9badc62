import type { Task } from './model.js';
/** A task that no file describes, with the defaults of a TASK.md. */
export declare function agentTask(given: Pick<Task, 'id' | 'title' | 'location' | 'body'> & Partial<Task>): Task;
