import type { Engine } from '../engine.js';
import { type GateTree } from './gate-tree.js';
/**
 * The gate's tree in the user's own folder. It hides the ignored files that agents created and nobody has written since, and
 * with them the files that checks made, which may be built from those. All else is the user's own set-up.
 */
export declare function gateTreeInPlace(engine: Engine): Promise<GateTree>;
