import type { Output, Task } from '../../playbook/model.js';
import type { RunView } from '../run-view.js';
/**
 * Returns a function that gives a task's outputs, except those that a downstream task has deleted or has created again.
 */
export declare function finalOutputs(run: RunView): (task: Task) => Output[];
/**
 * Returns a function that tells whether a task's outputs and checks must still hold after downstream tasks have run.
 */
export declare function isStillRequired(run: RunView): (task: Task) => boolean;
