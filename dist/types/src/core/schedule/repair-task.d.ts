import type { Check, Playbook, Task } from '../../playbook/model.js';
/** The task that a run gains when the playbook's own checks fail at the gate. */
export declare const REPAIR_TASK = "baton-repair";
/** The playbook's own checks, and those of its active goals. */
export declare function playbookChecks({ checks, goals }: Playbook): Check[];
/** It follows all of `tasks`, has the agent of the last one, and may change nothing that any of them protects. */
export declare function repairTask(playbook: Playbook, tasks: Task[]): Task;
