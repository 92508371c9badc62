import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
export declare function prepareWave(engine: Engine, task: Task): Promise<void>;
/** Records whether a loop wants another wave. */
export declare function judgeWave(engine: Engine, task: Task): Promise<void>;
