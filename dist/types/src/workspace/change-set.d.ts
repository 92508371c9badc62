import type { Snapshot } from './snapshot.js';
export interface Change {
    /** From the top of the workspace. */
    file: string;
    how: 'added' | 'changed' | 'deleted';
    isIgnored: boolean;
}
/** What differs between two states of a tree, whether they are snapshots or the git trees that a job sent. */
export interface ChangeSet {
    changes: Change[];
    /** The contents of files on one side. Undefined for a file that is absent there, or whose content was not kept. */
    read(side: 'before' | 'after', files: string[]): Promise<(Buffer | undefined)[]>;
}
export declare function changesBetweenSnapshots(before: Snapshot, after: Snapshot): Change[];
