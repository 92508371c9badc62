import type { EventOf } from '../core/journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
import { type CheckCache } from './task/checks.js';
/** Tests passed tasks again on the tree as it is now. True if all of them still hold. */
export declare function recheck(engine: Engine, tasks: Task[], occasion: EventOf<'rechecked'>['occasion'], cache?: CheckCache): Promise<boolean>;
export declare function runGate(engine: Engine, cache?: CheckCache): Promise<void>;
