import type { FileState, Snapshot } from './snapshot.js';
import type { Unpublishable } from './unpublishable.js';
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
    /** What cannot be published among some of the changes, and among the `earlier` paths if they are still that way. */
    findUnpublishable(changes: Change[], earlier: string[]): Promise<Unpublishable[]>;
}
export declare function changesBetweenSnapshots(before: Snapshot, after: Snapshot): Change[];
export declare function isSameFile(one: FileState, other: FileState): boolean;
/** The changes that do more than convert line endings, as git does to a file when it stashes or restores it. */
export declare function withoutLineEndingChanges({ read }: ChangeSet, changes: Change[]): Promise<Change[]>;
