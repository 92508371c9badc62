import { type Colors } from './style.js';
import type { Summary } from './summary.js';
/** Two runs side by side: a row for each task that is in either run, and a row of totals. */
export declare function renderComparison(before: Summary, after: Summary, colors: Colors): string;
