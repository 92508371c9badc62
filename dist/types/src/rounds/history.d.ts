import type { Snapshot } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import { type Git } from '../workspace/git.js';
import { type Source } from './source.js';
/** The run's branch as it is in the repository. */
export interface BranchState {
    tip?: string;
    /** The head of its last pull request, if that was merged. */
    merged?: string;
}
/** What other people's commits did to a run. */
export interface Drift {
    /** The tree to go on from. */
    snapshot: Snapshot;
    changed: string[];
    /** Tasks whose work was left out, with the files in which it conflicts. */
    conflicts: Map<string, string[]>;
}
/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
 * With `adopts`, what Baton itself put on the branch counts too: that is how work outlives a lost journal.
 */
export declare function catchUp(git: Git, run: Run, source: Source, branch: BranchState, adopts?: boolean): Promise<Drift>;
