import type { Engine } from '../engine.js';
import type { GateTree } from './gate-tree.js';
import { type Tries } from './rerun-flakes.js';
/** Runs the last gate on what a fresh clone would hold. `joinResults` are those of a join that has just run on this tree. */
export declare function runGate(engine: Engine, tree: GateTree, joinResults?: Tries): Promise<void>;
