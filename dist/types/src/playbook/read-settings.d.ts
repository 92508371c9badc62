import { type Field } from './field.js';
import type { Hook, Publishing, RunSettings, Vars } from './model.js';
export declare function readRunSettings(run: Field): RunSettings;
export interface Inputs {
    defaults: Vars;
    given: Vars;
    key?: string;
    lacks: string[];
}
/** Settles the playbook's inputs against the values given. Those that it does not declare pass through. */
export declare function readInputs(playbook: Field, vars: Vars, required: boolean): Inputs;
export declare function readHooks(list: Field): Hook[];
/** Baton commits each task and opens a pull request anyway. The built-in hooks say how those read. */
export declare function readPublishing(hooks: Field): Publishing;
