import { type JobContext } from './job.js';
/** The whole playbook in this one job, in place. */
export declare function runMode(job: JobContext): Promise<void>;
/** Uploads what a killed main step had done. */
export declare function afterRun(job: JobContext): Promise<void>;
