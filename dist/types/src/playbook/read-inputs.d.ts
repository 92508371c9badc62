import type { Vars } from './model.js';
import type { Field } from './yaml-field.js';
export interface PlaybookInputs {
    defaults: Vars;
    given: Vars;
    key?: string;
    lacks: string[];
}
/** Combines the playbook's `inputs` with the given values. A value for an undeclared input is passed through. */
export declare function readInputs(playbook: Field, vars: Vars, required: boolean): PlaybookInputs;
