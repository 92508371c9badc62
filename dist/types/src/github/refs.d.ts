import { type Repo } from './repo.js';
/**
 * Writes a unique message as a commit at a ref outside `refs/heads`. Returns the commit, or nothing if the ref was no
 * longer at `expected`. The commit's parent is `expected` and the update may only fast-forward, which makes it atomic.
 */
export declare function compareAndSwapRef({ api, at, url }: Repo, ref: string, message: string, expected?: string): Promise<string | undefined>;
export declare function readRef({ api, at }: Pick<Repo, 'api' | 'at'>, ref: string): Promise<string | undefined>;
/** Absent if there is no such branch, or the repository is empty. */
export declare function branchTip({ api, at }: Repo, branch: string): Promise<string | undefined>;
