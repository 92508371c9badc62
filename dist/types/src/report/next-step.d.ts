import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
export declare const NEXT = "**Next:**";
/** The line that tells the reader of a report what to do. It is empty if there is nothing to do but wait. */
export declare function nextStepLine(report: Report, options: ReportOptions): string;
