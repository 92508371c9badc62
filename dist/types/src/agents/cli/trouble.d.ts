import type { Trouble } from '../adapter.js';
/** Reads a CLI's own error, never the model's words. Any other failure is the attempt's. */
export declare function troubleIn(error: string, keyAdvice: string, knownStatus?: number): Trouble | undefined;
