import type { CommonOptions } from './options.js';
import { type Output } from './output.js';
export declare function validate(options: CommonOptions, output: Output): number;
