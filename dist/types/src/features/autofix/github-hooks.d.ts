import type { GitHubFeature } from '../../github/hooks.js';
export declare const autofixHooks: GitHubFeature;
