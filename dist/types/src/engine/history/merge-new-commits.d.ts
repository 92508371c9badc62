import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { UserError } from '../../support/errors.js';
import { type Git } from '../../workspace/git/git.js';
import { type Source } from '../source-commit.js';
/** The run's branch as it is in the repository. */
export interface BranchState {
    tip?: string;
    /** The head of its last pull request, if that was merged, and the commit that this made on the base branch. */
    merged?: string;
    mergedAs?: string;
}
/** The run cannot go on until a person has put its branch right. */
export declare class BranchConflict extends UserError {
}
/** What other people's commits did to a run. */
export interface NewCommits {
    /** The tree to go on from. */
    snapshot: Trees;
    changed: string[];
    /** Tasks whose work was left out, with the files in which it conflicts. */
    conflicts: Map<string, string[]>;
    /** What to tell whoever reads the report. */
    notes: string[];
}
/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit. Work that
 * has been merged, or whose task is gone, is left out. With `adoptsOwnCommits`, Baton's own commits on the branch are
 * kept too, which is how work outlives a lost journal.
 */
export declare function mergeNewCommits(git: Git, run: Run, source: Source, branch: BranchState, adoptsOwnCommits?: boolean): Promise<NewCommits>;
/** Whether the run's last pull request has been merged, and its journal does not know yet. */
export declare function isNewlyMerged({ state }: Run, { merged }: BranchState): boolean;
/** People who build on a provisional commit keep it in the history. What it says holds only for a run that has passed. */
export declare function undoProvisionalCommits(git: Git, run: Run): Promise<void>;
