import type { Evidence } from '../../core/journal/events.js';
import type { Output, Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
export declare function isPresent(root: string, pattern: string): boolean;
/** What is part of a task's work even if git ignores it, from the top of the repository. */
export declare function pathsOf({ top, root, policy }: Pick<Engine, 'top' | 'root' | 'policy'>, { inputs, outputs }: Task): string[];
export declare function missingInputs(root: string, task: Task): string[];
/** A digest of the contents of what a task reads, the same in any checkout. Absent if it reads nothing. */
export declare function digestReads(root: string, task: Task, known?: Map<string, string>): string | undefined;
/** A digest of the files that these paths and globs name. `known` keeps each pattern's digest for later calls. */
export declare function digestFiles(root: string, patterns: string[], known?: Map<string, string>): string | undefined;
/** When a file that these paths and globs name was last written, added or removed, in milliseconds. */
export declare function lastChangeTo(root: string, patterns: string[]): number;
export declare function outputProblems(root: string, outputs: Output[]): Evidence['outputs'];
