import { type Diagnostic } from '../playbook/diagnostics.js';
import type { Playbook, Vars } from '../playbook/model.js';
/** Every error and warning in the policy and in one playbook. `playbook` is absent if it has errors. */
export declare function validatePlaybook(root: string, name: string, vars: Vars): {
    playbook?: Playbook;
    diagnostics: Diagnostic[];
};
