import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Runs a task's body once, and registers what it spawned. */
export declare function runAttempt(engine: Engine, task: Task): Promise<void>;
