import type { ProjectFiles } from '../../playbook/project-files.js';
import type { CiJob } from '../recipe/ci-job.js';
export interface CiWorkflow {
    file: string;
    name: string;
    /** If not, it runs only once work is on certain branches, and there is no pull request to fix. */
    runsOnPulls: boolean;
    jobs: CiJob[];
}
export interface FoundWorkflows {
    ci: CiWorkflow[];
    /** The job that prepares for GitHub's own coding agent. */
    copilot?: CiJob;
    /** Why some workflows could not be read. */
    problems: string[];
}
/** `files` is at the top of the repository. */
export declare function findWorkflows(files: ProjectFiles): Promise<FoundWorkflows>;
export declare function hasCheck({ steps, collects }: CiJob): boolean;
