import type { ReportOptions } from './options.js';
import { type Output } from './output.js';
export declare function report(options: ReportOptions, output: Output): Promise<number>;
