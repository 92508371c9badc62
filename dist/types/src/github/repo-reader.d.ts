/** A file, link, folder or submodule in a commit's tree. */
export interface TreeEntry {
    /** From the top of the repository. */
    path: string;
    sha: string;
    mode: string;
    /** In bytes. Only the REST form gives it. */
    size?: number;
}
export declare const LINK_MODE = "120000";
export declare const FOLDER_MODE = "040000";
export declare function isRegularFile({ mode }: TreeEntry): boolean;
/** Reads the commits of a repository: from a clone in the Action, and over REST in the app. No method follows links. */
export interface RepoReader {
    entryAt(commit: string, path: string): Promise<TreeEntry | undefined>;
    /** Everything but folders at or under a path. Absent if there is too much to list. */
    listFiles(commit: string, path: string): Promise<TreeEntry[] | undefined>;
    readBlob(sha: string): Promise<Buffer>;
    hasCommit(commit: string): Promise<boolean>;
    mergeBase(one: string, other: string): Promise<string | undefined>;
    /** Calls `read` with a folder that stands for the top of the repository, and holds at least these files. */
    withFiles<Result>(files: TreeEntry[], read: (top: string) => Result): Promise<Result>;
}
/** The commits that a push or a pull request is judged by. A file has changed if it differs from every one of `bases`. */
export interface Comparison {
    reader: RepoReader;
    commit: string;
    bases: string[];
}
/** The paths that were added, edited or deleted, among the files that `list` finds at each commit. */
export declare function changedPaths({ commit, bases }: Comparison, list: (commit: string) => Promise<TreeEntry[]>): Promise<string[]>;
