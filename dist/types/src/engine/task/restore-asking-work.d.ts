import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/**
 * In a job, the work of a turn that ends in a question is not published, and lives on as a patch. This puts it back in
 * the files, whole or not at all. It is called as part of the next attempt, whose changes are then judged as usual.
 * Returns false if there is no such patch, or if it no longer applies.
 */
export declare function restoreAskingWork(engine: Engine, task: Task): Promise<boolean>;
