import type { Git } from './git.js';
/**
 * Makes `top` a linked worktree of the repository, with its own index and a detached HEAD, and returns that HEAD. The
 * repository is not told of it, so a killed run leaves nothing to prune.
 */
export declare function attachRepository(git: Git, top: string): Promise<string | undefined>;
/** Keeps the commits that were made in a slot under a ref, and returns the ref. Undefined if none were made. */
export declare function keepCommits(slot: Git, startedAt: string | undefined): Promise<string | undefined>;
