import type { Html } from './template.js';
/** How much of a task is shown: characters of each text, and entries of each list. */
export interface SizeLimits {
    characters: number;
    entries: number;
}
export declare const BRIEF: SizeLimits;
export declare const NOTHING: SizeLimits;
/**
 * Renders all items with the largest limits at which they fit. The HTML is measured, because escaping makes text
 * longer.
 */
export declare function fitWithin<Item>(mostBytes: number, items: Item[], render: (item: Item, limits: SizeLimits) => Html): Map<Item, Html>;
