import type { Protection } from './protection.js';
/** A working tree at one moment. Every path is from the top of the workspace. */
export interface Snapshot {
    files: Map<string, FileState>;
    folders: Map<string, FolderState>;
    /** The folders that were not entered. */
    skipped: Map<string, SkipReason>;
    /** Who wrote a file, where that is known. See `authorship.ts`. */
    authors?: Map<string, Authorship>;
}
export interface Authorship {
    /** Who made the file while git did not track it. `setup` also stands for a job's earlier steps. */
    madeBy?: 'setup' | 'agent';
    /** Set if a check was the last to write or delete the file. `replaced` is absent if the check made it. */
    check?: {
        replaced?: FileState;
    };
}
export interface FileState {
    mode: number;
    size: number;
    stamp: string;
    /** False if a write could leave the stamp the same: the file is large, or was written within the last tick of the clock. */
    isStampReliable: boolean;
    /** The content's key in the content store. Absent if the file was not read, and is known by its stamp alone. */
    id?: string;
    isIgnored: boolean;
}
export interface FolderState {
    isEmpty: boolean;
    isIgnored: boolean;
    /** It has a `.git` of its own: a submodule, or a repository inside the repository. */
    isRepository: boolean;
    /** The commit that such a repository has checked out. Absent if the folder is ignored. */
    head?: string;
    /** Set if a check made the repository, or moved its head. */
    beforeChecks?: Pick<FolderState, 'isRepository' | 'head'>;
}
export type SkipReason = 'dependencies' | 'cache' | 'attempts' | 'unrelated';
/** The files whose contents a snapshot must be able to restore, even if they are large or ignored. */
export interface SnapshotScope {
    /** Paths and globs that the playbook declares, such as a task's outputs. */
    declared?: string[];
    protection?: Protection;
    /** Every file outside ignored folders. */
    isForRollback?: boolean;
}
export declare function emptySnapshot(): Snapshot;
export declare function isLink({ mode }: Pick<FileState, 'mode'>): boolean;
export declare function isRegularFile({ mode }: Pick<FileState, 'mode'>): boolean;
