/** Commands come from the workflow's file and never from a log, which any test can write to. */
export interface FailedJob {
    name: string;
    /** The names of the job's failed steps. */
    steps: string[];
}
export interface Derived {
    /** The failed steps, each after the build steps that precede it. They run from the top of the repository. */
    checks: {
        id: string;
        cmd: string;
    }[];
    /** The install steps that precede the failed steps. */
    setup: string[];
    /** The failed steps that cannot be run outside their workflow. */
    left: string[];
}
export declare function deriveCommands(workflowText: string, failed: FailedJob[]): Derived;
