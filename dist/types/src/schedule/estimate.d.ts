import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
/** Guesses how long a task's turn takes: as long as it, or tasks from its template, took before. */
export declare function estimator(run: Run): (task: Task) => number;
