import type { Html } from './markup.js';
/** How much of a task is shown: characters of each text, and entries of each list. */
export interface Allowance {
    characters: number;
    entries: number;
}
export declare const BRIEF: Allowance;
export declare const NOTHING: Allowance;
/** Renders all items with the largest allowance at which they fit. It measures markup, which escaping can swell. */
export declare function fitWithin<Item>(mostBytes: number, items: Item[], render: (item: Item, allowance: Allowance) => Html): Map<Item, Html>;
