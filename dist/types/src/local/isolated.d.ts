import type { Run } from '../schedule/run.js';
import type { LocalOrder } from './order.js';
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
export declare function runIsolated(order: LocalOrder): Promise<Run>;
