import type { InitOptions } from './options.js';
import { type Output } from './output.js';
export declare function init(options: InitOptions, output: Output): Promise<number>;
