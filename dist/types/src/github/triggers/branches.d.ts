import type { Policy } from '../../policy/policy.js';
import type { GitHubFeature } from '../hooks.js';
import { type Repo } from '../repo.js';
import type { RunRefStore } from '../run-ref.js';
/** Whether a push to this branch may start a run. Baton's own branches and the merge queue's never do. */
export declare function isTriggerBranch(branch: string, { branches }: Policy['triggers']): boolean;
/** Whether a commit merges the pull request of one of Baton's runs, and so must not start another run. */
export declare function mergesFinishedWork({ api, at }: Repo, runRefs: RunRefStore, commit: string, features: GitHubFeature[]): Promise<boolean>;
