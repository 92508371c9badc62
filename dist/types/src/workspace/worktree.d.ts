import type { Snapshot } from '../journal/events.js';
import type { Redactor } from '../secrets/redactor.js';
import type { Git } from './git.js';
export interface Taken {
    snapshot: Snapshot;
    /** What tasks have written that does not travel. */
    leftBehind: string[];
    /** Of those, the folders that are repositories themselves. */
    repositories: string[];
}
export declare const IGNORED: string[];
/**
 * Turns a working tree into snapshots and back. It has an index of its own for each half of a snapshot, so nothing
 * that a task does to the repository's index or branches matters. All its state is in `folder`, for a later process.
 */
export declare class Worktree {
    #private;
    private constructor();
    /** `journals` is Baton's own folder, from the top of the repository. */
    static open(git: Git, folder: string, journals: string): Promise<Worktree>;
    /** Says that whatever is in the tree now is no task's work: checkouts, credentials and the like of earlier steps. */
    markBaseline(): Promise<void>;
    /** `wanted` names the ignored paths that travel whatever their size. */
    take(wanted: string[], redactor?: Redactor): Promise<Taken>;
    /** Makes the tree match a snapshot. It removes only files that the last snapshot, taken or restored, held. */
    restore({ files, carried }: Snapshot): Promise<void>;
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    moveHead(commit: string): Promise<void>;
}
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
export declare function copyIndex(from: string, to: string): void;
/** Lines for an ignore file that match just these paths. */
export declare function excludeLines(paths: string[]): string;
