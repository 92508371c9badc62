import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import { type Commit } from './own-commits.js';
/** People do not only add commits to a run's branch. They amend, squash, rebase and reset it, and merge other branches into it. */
/** Whether people have put commits on the branch since the run last looked, or have taken their own off it. */
export declare function hasBranchMoved(git: Git, { state }: Run, tip: string): Promise<boolean>;
/** Those of `commits` that are in the history of `tip`. */
export declare function heldBy(git: Git, tip: string, commits: string[]): Promise<string[]>;
/** A rebase and an amendment keep a commit's author date, and its trailer. */
export declare function isCopy(one: Commit, other: Commit): boolean;
/**
 * Of the run's commits that `tip` lacks, those that its author cannot have seen. The others have been rewritten: `tip` has
 * a copy of them or of a later one, or as after a squash, a file just as they wrote it. `fork` is where the two lines part.
 */
export declare function unseenCommits(git: Git, lacking: Commit[], fork: string, tip: string): Promise<Commit[]>;
/** Whether two commits write the same files with the same contents. */
export declare function isSameChange(git: Git, one: string, other: string): Promise<boolean>;
