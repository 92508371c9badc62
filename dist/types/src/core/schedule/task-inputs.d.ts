import type { Task } from '../../playbook/model.js';
/**
 * The files whose contents decide whether a task must be done again: its inputs, and the project's scripts that it
 * names. A file that a check merely runs may be the work itself, so for checks only `scripts/` counts.
 */
export declare function readsOf({ inputs, outputs, body, checks }: Task): string[];
/** Whether the task reads any of `files`, which are paths from the top of the repository. */
export declare function readsAny(task: Task, project: string, files: string[]): boolean;
/** Whether a change to `files` reaches any of the project's `patterns`. A submodule that has moved shows only as its folder. */
export declare function reachesAny(patterns: string[], project: string, files: string[]): boolean;
