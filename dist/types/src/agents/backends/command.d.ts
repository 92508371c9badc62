import type { Adapter } from '../adapter.js';
/** Any program as the agent: the prompt on stdin, the answer on stdout. */
export declare const command: Adapter;
