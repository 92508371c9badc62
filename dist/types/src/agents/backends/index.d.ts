import type { Backend } from '../adapter.js';
export declare const BACKENDS: Map<string, Backend>;
