import type { CiJob, Json, ReadFile } from './ci-job.js';
/** Finds what a person has named, or says what they may have meant. */
export declare const WORKFLOWS = ".github/workflows";
export interface WorkflowFiles {
    /** The paths of a folder's files, from the top of the repository. */
    list: (folder: string) => Promise<string[]> | string[];
    read: ReadFile;
}
/** The jobs of the workflow with this path, file name or `name`. */
export declare function chooseWorkflow(wanted: string, { list, read }: WorkflowFiles): Promise<CiJob[]>;
export interface JobChoice {
    /** Its id, or its name with or without a leg's values. */
    job: string;
    /** A value of an object is named by its path, as in `target.os`. */
    matrix?: Record<string, string>;
    step?: string;
}
/** Of the legs that fit, the first on Linux. */
export declare function chooseJob(jobs: CiJob[], { job: wanted, matrix, step }: JobChoice): CiJob;
export declare function leavesOf(value: Json, key?: string): [key: string, value: string][];
