import type { Vars } from '../../playbook/model.js';
/**
 * Parses the `vars` and `env` inputs. JSON allows line breaks in values. No error repeats the text, which may be
 * secret.
 */
export declare function parseVars(text: string, input: string): Vars;
