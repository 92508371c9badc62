import { type Change } from './change-set.js';
import { ContentStore } from './content-store.js';
import { type WorkspaceForm } from './forms.js';
import type { MergeOutcome, MergeRules, MergeSide } from './merge-changes.js';
import { type Authorship, type Snapshot, type SnapshotScope } from './snapshot.js';
/** The change set between two snapshots of one workspace. */
export type WorkspaceChanges = MergeSide;
/** A working tree, in a git repository or in a plain folder. It is the only answer to "what changed?". */
export declare class Workspace {
    #private;
    readonly top: string;
    readonly form: WorkspaceForm;
    readonly contents: ContentStore;
    private constructor();
    /** `contentsFolder` takes copies of the files that the repository does not hold. */
    static open(top: string, contentsFolder: string, gitIndex?: string): Promise<Workspace>;
    /** Give `previous` when going on from a snapshot that another process, or another workspace, took. */
    snapshot(scope?: SnapshotScope, previous?: Snapshot): Promise<Snapshot>;
    /** Makes a snapshot that another process took the one that the next goes on from. */
    continueFrom(snapshot: Snapshot): void;
    /** Says who wrote a file that Baton has just copied, restored or removed. It would otherwise pass for a body's work. */
    keepAuthor(file: string, authorship?: Authorship): void;
    /** `after` must be the tree as it is now, because contents that it did not keep are read from the disk. */
    diff(before: Snapshot, after: Snapshot): WorkspaceChanges;
    /** The submodules that a change set adds, or moves to another commit. */
    movedSubmodules({ before, after }: WorkspaceChanges): Promise<string[]>;
    /** Undoes the `checkEdits` of the tree, which is at `now`. Returns the changes that were undone. */
    undoCheckEdits(now: Snapshot, aside: string, among?: Set<string>): Promise<Change[]>;
    /** Whether the latest snapshot, or a file that was put in place since, has such an edit. */
    get hasCheckEdits(): boolean;
    /**
     * Undoes some of a change set's changes. What stood in a file's place is moved to the folder `aside`, since it may be
     * a person's edit. Returns the changes that were undone: a file whose earlier content was not kept stays as it is.
     */
    restore({ before, after, read }: WorkspaceChanges, changes: Change[], aside: string): Promise<Change[]>;
    /** Lays the changes of a copy over this tree. `ours` is what this tree has changed since the copy was made. */
    merge(ours: WorkspaceChanges, theirs: WorkspaceChanges, rules: MergeRules): Promise<MergeOutcome>;
}
