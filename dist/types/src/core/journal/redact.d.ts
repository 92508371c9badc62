import type { Vars } from '../../playbook/model.js';
import type { Redactor } from '../../support/secrets/redactor.js';
/** A command's output is redacted as it is read. This redacts the text that reaches an event by any other way. */
export declare function redactFields<Value>(redactor: Redactor, value: Value, isText?: boolean): Value;
/** A run's vars are journaled as they are, so that it can resume. */
export declare function refuseSecretVars(vars: Vars, redactor: Redactor): void;
