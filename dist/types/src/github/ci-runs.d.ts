import type { Pull } from './pulls.js';
import { type Repo } from './repo.js';
/** A workflow run of the project's own CI. */
export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];
export declare function readCiRun({ api, at }: Repo, id: number): Promise<CiRun | undefined>;
export declare function workflowFileOf(ci: Pick<CiRun, 'path'>): string;
/** Whether `workflows` has the run's workflow, by its name or its file. Baton's `own` workflow is never listed. */
export declare function isListedWorkflow(ci: Pick<CiRun, 'name' | 'path'>, workflows: string[], own: string): boolean;
/** The open pull request whose head the run tested. A run's own `pull_requests` omits forks, and may list others. */
export declare function pullOfCiRun({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined>;
