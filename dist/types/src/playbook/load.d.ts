import { type Diagnostic } from './diagnostics.js';
import type { Playbook, Vars } from './model.js';
export interface LoadOptions {
    root: string;
    name?: string;
    vars?: Vars;
    /** Whether a required input with no value is an error. It is for `run`, but not for `validate` or `plan`. */
    requireInputs?: boolean;
    maxTasks?: number;
    /** Finds the command that runs the project's tests, for the inputs that default to it. */
    testCommand?(): string | undefined;
}
export interface Loaded {
    playbook: Playbook;
    warnings: Diagnostic[];
}
/** Reads a playbook and all its tasks and templates. Throws `InvalidPlaybook`, with every problem, if any is an error. */
export declare function loadPlaybook(options: LoadOptions): Loaded;
export interface Identity extends Pick<Playbook, 'name' | 'key'> {
    /** The required inputs that have no value. */
    lacks?: string[];
}
export declare function identifyPlaybook(root: string, name: string, vars: Vars): Identity;
