import type { Engine } from '../engine.js';
/**
 * An agent's attempt that was interrupted in place has not journaled the ignored files that it made. The next start tells them
 * by when they were made. After a kill, that also takes in what people made before this start.
 */
export declare function noteInterruptedWrites(engine: Engine): Promise<void>;
