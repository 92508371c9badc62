import type { NewOptions } from './options.js';
import { type Output } from './output.js';
export declare function draft({ dir, goal, name: given, agentCommand }: NewOptions, output: Output): Promise<number>;
