import type { Vars } from './model.js';
import type { Field } from './yaml-field.js';
export interface PlaybookInputs {
    defaults: Vars;
    given: Vars;
    key?: string;
    lacks: string[];
}
/**
 * Combines the playbook's `inputs` with the given values. A value for an undeclared input is passed through. A default
 * that needs `testCommand`, when that finds none, leaves its input without a value.
 */
export declare function readInputs(playbook: Field, vars: Vars, required: boolean, testCommand?: () => string | undefined): PlaybookInputs;
