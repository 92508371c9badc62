import type { Adapter } from '../adapter.js';
/** Any agent that speaks the Agent Client Protocol on stdin and stdout. */
export declare const ask: Adapter;
