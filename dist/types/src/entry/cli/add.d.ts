import type { AddOptions } from './options.js';
import { type Output } from './output.js';
export declare function add(options: AddOptions, output: Output): Promise<number>;
