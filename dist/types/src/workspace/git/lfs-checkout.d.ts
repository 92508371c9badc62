import type { Git } from './git.js';
interface LfsScope {
    /** Only the files whose paths begin with this. */
    under?: string;
    /** For messages about a submodule: its path, with a final slash. */
    prefix?: string;
}
/**
 * Gives contents to the LFS files of the index that are pointers on disk. Objects that cannot be had are a warning,
 * since no task may need them.
 */
export declare function checkOutLfsFiles(checkout: Git, { under, prefix }?: LfsScope): Promise<void>;
export {};
