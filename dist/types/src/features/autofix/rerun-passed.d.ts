import type { GitHubFeature } from '../../github/hooks.js';
/** A failure is called flaky here and nowhere else: once the re-run that autofix asked for has passed. */
export declare const rerunHooks: GitHubFeature;
