import type { Git } from './git.js';
export interface CompleteOptions {
    /** The paths in the index, if the caller has them. Then a repository with neither LFS nor submodules costs no process. */
    files?: Iterable<string>;
    /** Leaves each submodule that is checked out at the commit where an earlier step of the job put it. */
    keepsSubmodules?: boolean;
}
/**
 * Adds to a checkout what its index only points to: the contents of LFS files, and submodules, recursively. A submodule
 * that cannot be fetched is a warning, since no task may need it, or `setup` may have the credentials for it.
 */
export declare function completeCheckout(git: Git, options?: CompleteOptions, prefix?: string): Promise<void>;
