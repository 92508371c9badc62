import { Git } from './git.js';
/** The folder that a `.git` is, or that a `.git` file points to. */
export declare function gitFolderOf(folder: string): string;
/** The commit that is checked out. Every snapshot asks, so git is started only if the usual files do not tell. */
export declare function headOf(folder: string): Promise<string | undefined>;
/** The paths that differ from the commit that is checked out, but for ignored ones. Undefined if git cannot tell. */
export declare function uncommittedIn(folder: string): Promise<{
    file: string;
    isTracked: boolean;
}[] | undefined>;
/** Each submodule's address by its folder, from the working tree's `.gitmodules`, or from that of a git tree. */
export declare function readGitmodules(git: Git, tree?: string): Promise<Map<string, string>>;
/**
 * Whether a clone could get a submodule's commit. `url` is its address in `.gitmodules`. With `isNew`, nothing yet shows
 * that the submodule's `origin` is that address.
 */
export declare function remoteHas(folder: string, commit: string, url: string, isNew: boolean): Promise<boolean>;
