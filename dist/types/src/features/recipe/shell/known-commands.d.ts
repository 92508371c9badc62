/** What well-known commands do. A pattern matches the start of a command, without its wrappers and its folder. */
export type Role = 'none' | 'assert' | 'setup' | 'install' | 'build' | 'check' | 'publish' | 'unknown';
/** What a command changes. `both` is the machine according to the tree, or anything at all. */
export type Reach = 'tree' | 'machine' | 'both';
export interface Effect {
    role: Role;
    reach: Reach;
    /** Only a name suggests the role, so the step's own name may overrule it. */
    isGuess?: boolean;
}
/** The first row that matches decides. */
export declare const KNOWN_COMMANDS: [pattern: RegExp, role: Role, reach: Reach][];
/** Commands that send something away, whatever their arguments are called. */
export declare const PUBLISHES: RegExp;
/** Commands that have a publisher's words, and send nothing away. */
export declare const ONLY_REHEARSES: RegExp;
/** Programs whose arguments name the project's own tasks. */
export declare const TASK_RUNNER: RegExp;
/** What the words of a task's, a script's or a step's name say that it does. */
export declare const WORDS: [pattern: RegExp, role: Role][];
