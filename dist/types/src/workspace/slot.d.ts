import type { MergeOutcome, MergeRules } from './merge-changes.js';
import type { Snapshot, SnapshotScope } from './snapshot.js';
import type { WorkspaceChanges } from './workspace.js';
import { Workspace } from './workspace.js';
/** A working tree of one agent's own: a copy of a workspace, whose changes are merged back when its turn ends. */
export declare class Slot {
    #private;
    readonly workspace: Workspace;
    private constructor();
    /** Copies `main`, which is now at `origin`, into the empty `folder`. */
    static open(main: Workspace, origin: Snapshot, folder: string, scope: SnapshotScope): Promise<Slot>;
    /** All that has changed in the slot since it was made. */
    changes(): Promise<WorkspaceChanges>;
    /** All that has changed in the main tree meanwhile. */
    mainChanges(): Promise<WorkspaceChanges>;
    /**
     * Merges the slot's changes into the main tree. What a check wrote gives way to the other side's work, and is never a
     * conflict. Give `mainChanges` if they are at hand and current, to spare a snapshot.
     */
    mergeBack(changes: WorkspaceChanges, rules: MergeRules, mainChanges?: WorkspaceChanges): Promise<MergeOutcome>;
    /** The ref that keeps the commits which were made in the slot, if any were. */
    keepCommits(): Promise<string | undefined>;
}
