import type { Pull } from './pulls.js';
import { type Repo } from './repo.js';
/** A workflow run of the project's own CI. */
export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];
type CiRunJob = Awaited<ReturnType<Repo['api']['rest']['actions']['getJobForWorkflowRun']>>['data'];
export declare function readCiRun({ api, at }: Repo, id: number): Promise<CiRun | undefined>;
/** Each job of a run, as its latest attempt left it. */
export declare function listCiJobs({ api, at }: Repo, run: number): Promise<CiRunJob[]>;
export declare function listFailedCiJobs(repo: Repo, run: number): Promise<CiRunJob[]>;
export declare function workflowFileOf(ci: Pick<CiRun, 'path'>): string;
/** Whether `workflows` has the run's workflow, by its name or its file. Baton's `own` workflow is never listed. */
export declare function isListedWorkflow(ci: Pick<CiRun, 'name' | 'path'>, workflows: string[], own: string): boolean;
/** The open pull request whose head the run tested. */
export declare function pullOfCiRun(repo: Repo, ci: CiRun): Promise<Pull | undefined>;
/** The open pull request of the run's branch. A run's own `pull_requests` omits forks, and may list others. */
export declare function pullOfCiBranch({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined>;
/** A commit's workflow runs, newest first. */
export declare function listCiRuns({ api, at }: Repo, commit: string): Promise<CiRun[]>;
/** One failed run for each of the `workflows` that has failed on a branch's commit, oldest first. */
export declare function listFailedCiRuns(repo: Repo, head: {
    ref: string;
    sha: string;
}, workflows: string[], own: string): Promise<CiRun[]>;
export {};
