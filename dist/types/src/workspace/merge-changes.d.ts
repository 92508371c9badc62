import type { Change, ChangeSet } from './change-set.js';
import type { WorkspaceForm } from './forms.js';
import { type Snapshot } from './snapshot.js';
/** A tree's changes since the moment at which the two trees were the same. */
export interface MergeSide extends ChangeSet {
    top: string;
    form: WorkspaceForm;
    before: Snapshot;
    after: Snapshot;
}
export interface MergeRules {
    /** Whether a clash over a file is a conflict. If not, their version stands, and ours is moved to the folder `aside`. */
    matters(change: Change): boolean;
    aside: string;
}
/** `overwritten` are the files of which only their version was kept. */
export type MergeOutcome = {
    overwritten: string[];
} | {
    conflicts: string[];
};
/** Lays the changes of `theirs` over the tree of `ours`: all of them, or on a conflict, none. */
export declare function mergeChanges(ours: MergeSide, theirs: MergeSide, { matters, aside }: MergeRules): Promise<MergeOutcome>;
