import type { Queue } from '../core/schedule/queue.js';
import type { Engine } from './engine.js';
import type { GateTree } from './gate/gate-tree.js';
import type { TurnStore } from './stores/turn-store.js';
export interface LoopOptions {
    queue: Queue;
    store: TurnStore;
    /** How many turns may run at once. */
    workers: number;
    /** Called when the gate is about to run. */
    gateTree(): Promise<GateTree>;
}
/**
 * The one loop of every way of running. It starts what the queue hands out, and merges each turn's changes as they come.
 * After an error or a cancellation it starts nothing more, waits for the turns that are running, and throws.
 */
export declare function runLoop(engine: Engine, { queue, store, workers, gateTree }: LoopOptions): Promise<void>;
