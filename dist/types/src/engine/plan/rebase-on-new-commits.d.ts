import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { type Git } from '../../workspace/git/git.js';
import { type Source } from '../source-commit.js';
/** The run's branch as it is in the repository. */
export interface BranchState {
    tip?: string;
    /** The head of its last pull request, if that was merged. */
    merged?: string;
}
/** What other people's commits did to a run. */
export interface NewCommits {
    /** The tree to go on from. */
    snapshot: Trees;
    changed: string[];
    /** Tasks whose work was left out, with the files in which it conflicts. */
    conflicts: Map<string, string[]>;
}
/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
 * With `adoptsOwnCommits`, Baton's own commits on the branch are kept too, which is how work outlives a lost journal.
 */
export declare function mergeNewCommits(git: Git, run: Run, source: Source, branch: BranchState, adoptsOwnCommits?: boolean): Promise<NewCommits>;
