import type { PlanOptions } from './options.js';
import { type Output } from './output.js';
export declare function plan(options: PlanOptions, output: Output): Promise<number>;
