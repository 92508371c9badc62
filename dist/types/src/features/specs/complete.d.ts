import type { RunEnd } from '../../engine/features.js';
/** A spec's bytes with its status set to complete, wherever it states one. Its encoding is kept. */
export declare function markComplete(bytes: Buffer): Buffer;
/** Sets the status of the specs that a run has built, once it has passed. */
export declare function completeSpecs({ run, ending, files }: RunEnd): Promise<void>;
