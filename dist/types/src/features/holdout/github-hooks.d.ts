import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { GitHubFeature } from '../../github/hooks.js';
import { type Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
/** The project's repository only ever sends the holdout repository a commit, and perhaps a path of specs to mirror. */
/** Gets a token for the holdout repository, which is named as `owner/name`, and calls `dispatchHoldoutWorkflow`. */
export type DispatchHoldout = (repository: string, request: DispatchRequest, policy: Policy) => Promise<void>;
export declare function holdoutHooks(dispatchHoldout: DispatchHoldout): GitHubFeature;
export declare function dispatchHoldoutWorkflow(holdout: Repo, request: DispatchRequest): Promise<void>;
