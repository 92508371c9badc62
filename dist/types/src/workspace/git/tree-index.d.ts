import type { Git } from './git.js';
/** A private git index that holds one tree, so that nothing a task does to the repository's own index matters. */
export declare class TreeIndex {
    #private;
    private constructor();
    /** For the files that are published. The index `file` holds `tree`. */
    static forTracked(git: Git, file: string, tree: string): TreeIndex;
    /** For the ignored files that travel. It is a bare repository in `folder` that shares the objects of `git`. */
    static forCarried(git: Git, folder: string, tree: string): Promise<TreeIndex>;
    get tree(): string;
    /** Each entry's path, with its git mode. */
    entries(): Promise<Map<string, string>>;
    /** Takes `written` from the working tree, drops `removed`, and stores a marker for each of `emptyFolders`. */
    update(written: string[], removed: string[], emptyFolders?: string[]): Promise<void>;
    /** Takes in the working tree's edits to the files that the index holds. */
    addEdits(): Promise<void>;
    /** Makes the working tree match `tree`, with LFS contents and submodules. It removes only what the index holds. */
    checkOut(tree: string): Promise<void>;
}
