import type { Score, Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Measures the files as they are: before any wave, or after one, which is rolled back unless it is a gain. */
export declare function takeScore(engine: Engine, task: Task, score: Score): Promise<void>;
