import type { Adapter } from '../adapter.js';
/** Kimi's print mode takes the prompt only as an argument, so it is driven over ACP. */
export declare const ask: Adapter;
