import type { ExportOptions } from './options.js';
import { type Output } from './output.js';
export declare function exportRun(options: ExportOptions, output: Output): Promise<number>;
