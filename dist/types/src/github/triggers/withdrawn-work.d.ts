import type { Policy } from '../../policy/policy.js';
import { type DispatchRequest } from '../dispatch-request.js';
import type { GitHubFeature } from '../hooks.js';
import type { Comparison, RepoReader } from '../repo-reader.js';
import { type KnownRun } from '../run-ref.js';
import { type RunFinder } from './run-on-branch.js';
export interface PushToProject {
    comparison: Comparison;
    branch: string;
    project: string;
    /** The playbooks that the push starts anyway. */
    started: string[];
}
/**
 * The runs with an open pull request from which a push has taken work, each with the request that tells it so. A push
 * withdraws what the opposite push would start.
 */
export declare function findWithdrawals(finder: RunFinder, { comparison, branch, project, started }: PushToProject, policy: Policy, features: GitHubFeature[]): Promise<{
    run: KnownRun;
    request: DispatchRequest & {
        id: string;
    };
}[]>;
/** A clone's reader offers the files that are checked out, which are those after the push, so this one reads blobs. */
export declare function reversed(reader: RepoReader, before: string, after: string): Comparison;
