import { type Diagnostic } from '../playbook/diagnostics.js';
import { type Policy } from './schema.js';
export type { Policy };
export declare const POLICY_FILE = ".github/baton.yml";
/** Reads the policy file's bytes, or with no file, gives the defaults. Throws `InvalidPlaybook` if the file has errors. */
export declare function parsePolicy(bytes?: Buffer): {
    policy: Policy;
    warnings: Diagnostic[];
};
