import { type Git } from './git.js';
export interface Submodule {
    name: string;
    /** From the top of the repository that holds it. */
    folder: string;
    commit: string;
    url: string;
    isShallow: boolean;
}
export declare function isCheckedOut(git: Git, folder: string): boolean;
/** The submodules of the index that `git submodule update --init` would check out. */
export declare function listSubmodules(git: Git): Promise<Submodule[]>;
/**
 * Git resolves a relative URL against `remote.origin.url`, which in a local clone is the user's folder. This gives the
 * clone the user's own URL, so that `git submodule add` and `sync` work in it. Fetches and pushes still go to the folder.
 */
export declare function adoptBaseUrl(clone: Git, user: Git): Promise<void>;
/**
 * Checks out a submodule in git's usual layout, so that `git submodule` works on it afterwards. One that is at its commit
 * already stays as it is, with whatever `setup` has patched or built there. Throws a `GitError` if it cannot be fetched.
 */
export declare function checkOutSubmodule(git: Git, submodule: Submodule): Promise<void>;
/** A self-hosted runner keeps its folder, and actions/checkout does not clean a submodule that it did not fetch itself. */
export declare function emptyIfLeftByOtherJob(git: Git, folder: string): void;
/** Git leaves a submodule's files behind when it checks out a tree without that submodule. */
export declare function removeSubmodulesNotIn(git: Git, tree: string): Promise<void>;
