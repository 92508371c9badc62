import type { ReportedTask } from './report.js';
/** A table for each verified task, with up to `mostRows` rows in all. What did not pass comes first, and unfolded. */
export declare function criteriaTables(tasks: ReportedTask[], mostRows: number): string[];
