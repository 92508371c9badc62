import type { ExportOptions, ReportOptions, ReviewOptions, StatusOptions, TaskOptions } from './options.js';
import { type Output } from './output.js';
/** The commands about a run that has been started. */
export declare function status(options: StatusOptions, output: Output): Promise<number>;
export declare function inspect(options: TaskOptions, output: Output): Promise<number>;
export declare function exportRun(options: ExportOptions, output: Output): Promise<number>;
export declare function report(options: ReportOptions, output: Output): Promise<number>;
export declare function review(options: ReviewOptions, output: Output): Promise<number>;
