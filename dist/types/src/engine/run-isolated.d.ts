import type { Run } from '../core/run.js';
import type { LocalRunOptions } from './local-run-options.js';
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
export declare function runIsolated(options: LocalRunOptions): Promise<Run>;
