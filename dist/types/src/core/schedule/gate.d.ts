import type { Check, Task } from '../../playbook/model.js';
import type { Evidence } from '../journal/events.js';
import type { Run } from '../run.js';
/** What the last gate tests on the final tree. */
export interface Gate {
    tasks: Task[];
    checks: Check[];
    /** The tasks whose verifier is asked again if the files that it judged have changed. */
    verified: Task[];
    fingerprint: string;
}
export declare function gateOf(run: Run): Gate;
export declare function isGateDue(run: Run): boolean;
/** The failed results of the playbook's own checks at the last gate. Undefined if they held, or have not run as they are now. */
export declare function gateFailure(run: Run): Evidence | undefined;
