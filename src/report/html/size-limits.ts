import type { Html } from './template.js';

/** How much of a task is shown: characters of each text, and entries of each list. */
export interface SizeLimits {
  characters: number;
  entries: number;
}

const FULL: SizeLimits = { characters: 40_000, entries: 100 };
export const BRIEF: SizeLimits = { characters: 2_500, entries: 10 };
export const NOTHING: SizeLimits = { characters: 0, entries: 0 };

const STEPS: SizeLimits[] = [
  FULL,
  { characters: 10_000, entries: 40 },
  BRIEF,
  { characters: 600, entries: 5 },
  { characters: 200, entries: 3 },
  { characters: 120, entries: 1 },
];

/**
 * Renders all items with the largest limits at which they fit. The HTML is measured, because escaping makes text
 * longer.
 */
export function fitWithin<Item>(
  mostBytes: number,
  items: Item[],
  render: (item: Item, limits: SizeLimits) => Html,
): Map<Item, Html> {
  for (const limits of STEPS) {
    const rendered = new Map<Item, Html>();
    let bytes = 0;
    for (const item of items) {
      const markup = render(item, limits);
      bytes += Buffer.byteLength(markup.source);
      if (bytes > mostBytes) break;
      rendered.set(item, markup);
    }
    if (bytes <= mostBytes) return rendered;
  }
  return new Map(items.map((item) => [item, render(item, NOTHING)]));
}
