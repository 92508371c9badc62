import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
/** `protect` has the policy's globs. */
export declare function describeRules(run: Run, task: Task, protect: string[]): string;
export declare function describeEnding(run: Run, task: Task): string;
