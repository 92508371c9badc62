import type { HoldoutOptions } from './options.js';
import { type Output } from './output.js';
/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
export declare function holdout(options: HoldoutOptions, output: Output): Promise<number>;
