import type { Git } from './git/git.js';
/** All that differs between a workspace in a git repository and one in a plain folder. */
export interface WorkspaceForm {
    /** Absent in a plain folder. */
    readonly git?: Git;
    /** Whether a file is tracked, or a folder holds a tracked file. */
    isTracked(file: string): boolean;
    /** The commit that the tree records for a submodule. Undefined for any other folder. */
    submoduleCommit(folder: string): string | undefined;
    /** Says what is tracked from now on, once a turn's work has been committed or thrown away. */
    track(files: Iterable<string>, submoduleCommits: Map<string, string>): void;
    /** The ignored ones among untracked paths. A folder's path ends in `/`. */
    ignoredAmong(paths: string[]): Promise<Set<string>>;
    /** Whether a content can be had from the repository, so that it needs no copy. */
    hasBlob(id: string): boolean;
    readBlobs(ids: string[]): Promise<Buffer[]>;
    /** A tracked file's content as it was when the workspace first looked. */
    readOriginal(file: string): Promise<Buffer | undefined>;
}
/** `index` is the git index that says what is tracked. By default it is the repository's own. */
export declare function formOf(top: string, index?: string): Promise<WorkspaceForm>;
