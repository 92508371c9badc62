/** Commands come from the workflow's file and never from a log, which any test can write to. */
export interface FailedJob {
    name: string;
    /** The names of its steps that failed. */
    steps: string[];
}
export interface Derived {
    /** Run from the top of the repository, in order. Builds that a failed step came after are among them. */
    checks: {
        id: string;
        cmd: string;
    }[];
    /** The installs that it came after. */
    setup: string[];
    /** The failed steps that cannot be run outside their workflow. */
    left: string[];
}
export declare function deriveCommands(workflowText: string, failed: FailedJob[]): Derived;
