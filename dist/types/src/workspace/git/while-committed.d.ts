import type { Git } from './git.js';
/** Runs `action` with the working tree's changes committed, and then leaves them uncommitted again. */
export declare function whileCommitted<Result>(git: Git, action: () => Promise<Result>): Promise<Result>;
