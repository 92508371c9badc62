import type { GitHubFeature } from '../github/hooks.js';
import { autofixHooks } from './autofix/github-hooks.js';
import { rerunHooks } from './autofix/rerun-passed.js';
import { type DispatchHoldout, holdoutHooks } from './holdout/github-hooks.js';
import { specsHooks } from './specs/github-hooks.js';

/** The features that act on GitHub. The Action and the app each have their own way to reach the holdout repository. */
export function githubFeatures(dispatchHoldout: DispatchHoldout): GitHubFeature[] {
  return [specsHooks, autofixHooks, rerunHooks, holdoutHooks(dispatchHoldout)];
}
