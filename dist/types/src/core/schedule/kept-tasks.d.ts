import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
/**
 * Whether a passed task with `baton.keep` stays passed although its definition or vars have changed. Such a task sets
 * the stage for later tasks, and cannot be done again halfway through their work. Once they have all passed, a change
 * to them is a new piece of work, which starts from the beginning.
 */
export declare function isKept(run: Run, task: Task): boolean;
