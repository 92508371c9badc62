import type { Check, Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
/** What the last gate tests on the final tree. */
export interface Gate {
    tasks: Task[];
    checks: Check[];
    fingerprint: string;
}
export declare function gateOf(run: Run): Gate;
export declare function isGateDue(run: Run): boolean;
