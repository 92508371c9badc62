import type { RunRequest } from '../../core/journal/events.js';
import type { RunOptions } from './options.js';
import { type Output } from './output.js';
export declare function run(options: RunOptions, output: Output): Promise<number>;
export declare function runRequest(root: string, what: Pick<RunRequest, 'playbook' | 'draft'>, options: RunOptions, output: Output): Promise<number>;
