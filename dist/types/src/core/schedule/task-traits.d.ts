import type { Task } from '../../playbook/model.js';
/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
export declare function hasBody(task: Task): boolean;
/** Whether anything can show that the task is done: a check, or an output that can be tested. */
export declare function hasContract(task: Task): boolean;
export declare function usesAgent(task: Task): boolean;
