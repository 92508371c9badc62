import type { Check } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';
/** A task's checks, without those that were waived before its first attempt. */
export declare function requiredChecks<Given extends Pick<Check, 'id'>>({ checks }: {
    checks: Given[];
}, { waivers }: Pick<TaskState, 'waivers'>): Given[];
