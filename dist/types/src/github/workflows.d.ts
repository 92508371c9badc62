import type { DispatchRequest } from './dispatch-request.js';
import { type Repo } from './repo.js';
export interface Workflow {
    /** The name of the workflow's file. */
    file: string;
    /** The branch to run the workflow from: the default branch, which no agent can write. */
    ref: string;
}
/** A retried dispatch may start two workflow runs. The run ref lets only the first do anything. */
export declare function dispatch({ api, at }: Repo, { file, ref }: Workflow, request: DispatchRequest): Promise<void>;
/** False if the workflow run is already over. */
export declare function cancelRun({ api, at }: Repo, id: number): Promise<boolean>;
/** The page of the job for each matrix value, or the workflow run's page if the job cannot be found. */
export declare function locateJobs(repo: Repo, run: string, names: string[]): Promise<Record<string, string>>;
export declare function runUrl({ url }: Pick<Repo, 'url'>, run: string | number): string;
