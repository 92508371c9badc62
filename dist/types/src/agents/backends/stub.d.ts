import type { Adapter } from '../adapter.js';
/** No agent at all: it changes nothing, costs nothing, and answers with `CONVERGE_STUB_RESPONSE`. */
export declare const stub: Adapter;
