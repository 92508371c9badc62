import type { TaskOptions } from './options.js';
import { type Output } from './output.js';
export declare function inspect(options: TaskOptions, output: Output): Promise<number>;
