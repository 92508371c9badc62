import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { type Tries } from './rerun-flakes.js';
/** Tests passed tasks again on the tree as it is now. */
export declare function recheck(engine: Engine, tasks: Task[], occasion: 'lane' | 'join', tries: Tries): Promise<void>;
