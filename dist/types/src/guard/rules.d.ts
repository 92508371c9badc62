import type { Task } from '../playbook/model.js';
import type { Run } from '../schedule/run.js';
export declare const INSTRUCTIONS: string[];
/** Whether an agent has a hand in a task: it does the work, or it chose the task's text or vars. */
export declare function isGuarded(run: Run, task: Task): boolean;
/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
export declare function protectedPatterns(run: Run, project: string, globs: string[]): string[];
/** What a task adds to that, by its own `protect` and its ancestors'. */
export declare function ownPatterns(run: Run, task: Task, project: string): string[];
/** The outputs that the playbook's author declared for a task, or for its ancestors. An agent's own choice exempts nothing. */
export declare function exemptions(run: Run, task: Task, project: string): string[];
export declare class Protection {
    #private;
    constructor(patterns: string[], exempt?: string[]);
    /** Also true of a file or link that stands where a protected path's folder would be. */
    forbids(file: string): boolean;
    /** Whether anything inside a folder can be protected. */
    reaches(folder: string): boolean;
}
/** `a/b/c` gives `a` and `a/b`. */
export declare function ancestorsOf(file: string): string[];
