import type { JobCheckout } from '../../engine/job-checkout.js';
import type { Handle } from '../../engine/stores/artifacts.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { Repo } from '../../github/repo.js';
import type { Git } from '../../workspace/git/git.js';
/** The first of the holdout repository's three jobs. It has a token for the project, and runs none of the project's code. */
export interface FetchJob extends Omit<JobCheckout, 'git'> {
    project: Repo;
    /** The environment in which git may fetch from the project. */
    projectCredentials: NodeJS.ProcessEnv;
    /** The holdout repository's own clone, and its default branch. */
    ownCheckout(): Promise<{
        git: Git;
        branch?: string;
    }>;
    /** Dispatches a workflow of the holdout repository. By default, the workflow that this job is in. */
    send(request: DispatchRequest, workflow?: string): Promise<void>;
    /** Called before the commit gets a pending verdict, so that the last job can clear it if this job fails. */
    onAccepted(commit: string): void;
}
/**
 * Uploads the requested commit of the project for the next job. Throws `SkipRun` after a request that needs no next job:
 * a request with `spec` mirrors specs, and a request with no commit asks for new verdicts.
 */
export declare function fetchProject(job: FetchJob, request: DispatchRequest): Promise<Handle>;
