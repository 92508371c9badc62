import type { CiJob, ReadFile } from './ci-job.js';
export interface WorkflowSource {
    /** From the top of the repository. */
    file: string;
    read: ReadFile;
    /** What conditions are decided for. By default `pull_request` if the workflow has it, and otherwise `push`. */
    event?: string;
}
/** One job for each leg of each matrix. GitHub's parser is large, so it is loaded only here. */
export declare function readCiJobs({ file, read, event }: WorkflowSource): Promise<CiJob[]>;
