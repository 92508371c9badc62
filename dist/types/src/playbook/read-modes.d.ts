import { type Field } from './field.js';
import type { Task } from './model.js';
export declare const SCRIPT_SEEDS: string[];
/** Whether a task loops, spawns or only waits for a review. */
export declare function readModes(front: Field): Pick<Task, 'gateway' | 'loop' | 'spawning'>;
