import type { Vars } from '../playbook/model.js';
import type { Redactor } from './redactor.js';
/** Output is redacted as it is read. This is the net under that, for text that came by any other way. */
export declare function redactFields<Value>(redactor: Redactor, value: Value, isText?: boolean): Value;
/** A run's vars are journaled as they are, so that it can resume. */
export declare function refuseSecretVars(vars: Vars, redactor: Redactor): void;
