import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** A scored wave starts from a saved snapshot, so that it can be rolled back even after a kill. */
/** Called before a wave. A wave that was interrupted keeps the starting point that it has. */
export declare function saveBest(engine: Engine, task: Task): Promise<void>;
/** The files that a wave's body changed. With `rollsBack`, it undoes those changes, and what the wave's checks wrote. */
export declare function endWave(engine: Engine, task: Task, rollsBack: boolean): Promise<string[]>;
export declare function forgetBest({ runFolder }: Engine, task: Task): void;
