import type { Policy } from '../../policy/policy.js';
import type { GitHubFeature } from '../hooks.js';
import type { Repo } from '../repo.js';
import { type Publication, type Published } from './pull-request.js';
/** The one sequence by which the Action and the app tell GitHub of a run. It is safe to repeat. */
export declare function publishReport(repo: Repo, publication: Publication, policy: Policy, features: GitHubFeature[]): Promise<Published>;
