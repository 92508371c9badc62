import { type Git } from '../workspace/git/git.js';
import { type RunRefStore } from './run-ref.js';
/** Run refs through git, which does not count against the repository's REST rate limit. */
export declare function gitRunRefs(git: Git): RunRefStore;
