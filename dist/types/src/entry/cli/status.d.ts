import type { StatusOptions } from './options.js';
import { type Output } from './output.js';
export declare function status(options: StatusOptions, output: Output): Promise<number>;
