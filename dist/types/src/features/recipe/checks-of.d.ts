import type { CiJob, FailedStep, Omitted } from './ci-job.js';
export interface Check {
    id: string;
    /** For `bash -c`, from the top of the repository. */
    cmd: string;
}
/** Each list of checks is run in order. */
export interface Checks {
    /** The builds before the failed step, and then the step. Empty if it cannot be checked. */
    failed: Check[];
    /** The job's other checks, with the steps that they need and the recipe does not have. */
    others: Check[];
    /** What cannot be checked, starting with the failed step if that is one. */
    unchecked: Omitted[];
    /** What was dropped, although the failed step may depend on it. */
    missing: Omitted[];
}
/** Commands come from the workflow's files, and never from a log or an event, which others can write. */
export declare function checksOf(job: CiJob, failedStep?: FailedStep): Checks;
