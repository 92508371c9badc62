import type { Task } from './model.js';
import { type Field } from './yaml-field.js';
export declare const SCRIPT_SEEDS: string[];
/** Whether a task loops, spawns or only waits for a review. */
export declare function readModes(front: Field): Pick<Task, 'gateway' | 'loop' | 'spawning'>;
