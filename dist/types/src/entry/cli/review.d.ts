import type { ReviewOptions } from './options.js';
import { type Output } from './output.js';
export declare function review(options: ReviewOptions, output: Output): Promise<number>;
