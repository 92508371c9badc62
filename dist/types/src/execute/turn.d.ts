import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
/** Works on a task until it has passed, has failed, or must wait. `nextStep` decides; this only does. */
export declare function takeTurn(engine: Engine, task: Task, readsAreUntouched?: boolean): Promise<void>;
