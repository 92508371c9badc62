import type { Ending } from '../journal/events.js';
import type { Engine } from './engine.js';
/** Takes a started run to its end in one working tree, with up to `workers` tasks at a time. */
export declare function drive(engine: Engine, workers: number): Promise<Ending>;
