/** Paths here are from the top of the repository. */
export interface CarryRules {
    /** Paths and globs that travel whatever their size. */
    wanted: string[];
    /** What travels already. */
    carried: Set<string>;
    /** Files that have not changed since this time were here before any task ran. */
    since: number;
    /** Baton's own folder. Of it, only tasks' exec folders travel. */
    journals: string;
    /** Whether a file that nobody asked for must stay behind. */
    isSensitive(file: string): boolean;
}
export interface Sorted {
    files: string[];
    emptyFolders: string[];
    leftBehind: string[];
}
/** Decides which of the files that git does not track go along to the next job. */
export declare function sortIgnored(top: string, untracked: string[], rules: CarryRules): Sorted;
