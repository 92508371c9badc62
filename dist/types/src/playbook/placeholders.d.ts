import type { Check, Task, Vars } from './model.js';
/** Gives a task its vars, and fills in `{{name}}` from them, once. Unknown names stay as written. */
export declare function withVars(task: Task, vars: Vars): Task;
export declare function checksWithVars(checks: Check[], vars: Vars): Check[];
/** The names of the placeholders in a task that have no value yet. */
export declare function unfilledIn(task: Task): string[];
export declare function placeholdersIn(text: string): string[];
export declare function hasPlaceholder(text: string): boolean;
