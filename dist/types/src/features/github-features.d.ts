import type { GitHubFeature } from '../github/hooks.js';
import { type DispatchHoldout } from './holdout/github-hooks.js';
/** The features that act on GitHub. The Action and the app each have their own way to reach the holdout repository. */
export declare function githubFeatures(dispatchHoldout: DispatchHoldout): GitHubFeature[];
