import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Carries out the `converge spawn` lines that a seed answered with, and returns what went wrong. No shell sees them. */
export declare function applySeedAnswer(engine: Engine, task: Task, answer: string): Promise<string[]>;
