import type { ReportedTask } from './reported-task.js';
/**
 * A table for each verified task, with up to `mostRows` rows in all. Tasks with unmet criteria come first, expanded.
 */
export declare function criteriaTables(tasks: ReportedTask[], mostRows: number): string[];
