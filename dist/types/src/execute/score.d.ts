import type { Score, Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
/** Before a wave. One that was interrupted has its starting point saved already. */
export declare function saveBest(engine: Engine, task: Task): Promise<void>;
/** Measures the files as they are: before any wave, or after one, which is rolled back unless it is a gain. */
export declare function takeScore(engine: Engine, task: Task, score: Score): Promise<void>;
