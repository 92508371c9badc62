import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
/**
 * Estimates the length of a task's turn from the earlier attempts of the task, or of tasks from the same template. An
 * unmeasured agent or build tool is taken to be infinitely slow, so that it gets its own job.
 */
export declare function estimator(run: Run): (task: Task) => number;
