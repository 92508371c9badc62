import type { Vars } from '../playbook/model.js';
/** The `vars` and `env` inputs. No error repeats their text, which may be secret. JSON is there for values with line breaks, and for `toJSON(inputs)`. */
export declare function parseVars(text: string, input: string): Vars;
