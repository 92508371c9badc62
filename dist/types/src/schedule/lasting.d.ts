import type { Output, Task } from '../playbook/model.js';
import type { Run } from './run.js';
/** Gives a task's outputs, less those that a later task has the say on: it deletes them, or brings them back. */
export declare function lastingOutputs(run: Run): (task: Task) => Output[];
/** Tells whether a task's outputs and checks are still meant to hold, now that later tasks have run. */
export declare function meantToLast(run: Run): (task: Task) => boolean;
