import type { CommonOptions } from './options.js';
import { type Output } from './output.js';
export declare function doctor({ dir }: CommonOptions, output: Output): Promise<number>;
