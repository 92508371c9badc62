import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { TreeWriter, WrittenTrees } from '../../workspace/git/tree-writer.js';
import { type Snapshot } from '../../workspace/snapshot.js';
import { type Unpublishable } from '../../workspace/unpublishable.js';
import type { Workspace } from '../../workspace/workspace.js';
export interface WorkRules {
    /** Paths and globs that travel even if they are ignored. Like all paths here, from the top of the repository. */
    declared: string[];
    /** Those that are published whoever wrote them. */
    outputs?: string[];
    /** What could not be published after an earlier turn, and may still be there. */
    earlier?: string[];
    /** Set if all that was written is a check's, as after a join or the gate. */
    isByChecks?: boolean;
    /** Leaves checks' edits in the working tree, for a loop that counts its waves in a file. */
    keepsCheckEdits?: boolean;
    isDiscarded?: boolean;
}
export interface WrittenWork extends WrittenTrees {
    unpublishable: Unpublishable[];
    /** The carried files that only checks wrote. */
    byChecks: string[];
    /** What checks wrote that git would have published. */
    unpublishedByChecks: string[];
    /** Whether a check's edit to a published file is still in the working tree, because the file is too large to restore. */
    needsCheckOut: boolean;
}
/** Turns the work in a job's checkout into git trees, piece by piece, and leaves out what `setup` and checks wrote. */
export declare class WorkWriter {
    #private;
    /** The tree before the changes that have yet to be written. */
    before: Snapshot;
    constructor(workspace: Workspace, writer: TreeWriter, redactor: Redactor, folder: string, before?: Snapshot);
    /** Called before a piece of work. What has come into the tree since the last piece is not its doing. */
    begin(run: Run, declared: string[]): Promise<void>;
    /** Undoes the edits that `keepsCheckEdits` has left, which only their own loop may see. False if there are none. */
    undoCheckEdits(declared: string[]): Promise<boolean>;
    write(rules: WorkRules): Promise<WrittenWork>;
}
/** The note on what checks wrote that git would have published. Undefined if earlier notes have said enough. */
export declare function noteOnCheckWrites(run: Run, { unpublishedByChecks }: WrittenWork): string | undefined;
/**
 * Fails a task that would otherwise go on with work that the branch cannot hold. An agent has had its feedback by now, so
 * this is about scripts and hooks. They may use a repository or a submodule as a work folder, unless an output is in it.
 * Returns the paths to look at again after the next turn.
 */
export declare function failIfUnpublishable(run: Run, task: Task, outputs: string[], { unpublishable, repositories }: WrittenWork, isSoleWriter?: boolean): string[];
