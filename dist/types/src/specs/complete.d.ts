import type { Run } from '../schedule/run.js';
/** A spec's bytes with its status set to complete, wherever it states one. Its encoding is kept. */
export declare function markComplete(bytes: Buffer): Buffer;
/** The files of the specs that a run has built, once it has passed. */
export declare function builtSpecs(run: Run): string[];
