import type { CiJob, CiStep, FailedStep } from './ci-job.js';
/** Which of a job's steps prepare, and which check. A build can do both. Each list is in the job's order. */
export interface Arrangement {
    /** The steps that the failed step's name stands for. */
    named: CiStep[];
    preparing: CiStep[];
    failed: CiStep[];
    others: CiStep[];
    /** Checks that are left out, because the job changes its toolchain before them. */
    unreachable: CiStep[];
}
export declare function arrangeSteps(job: CiJob, failure?: FailedStep): Arrangement;
