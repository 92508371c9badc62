import type { OwnCommit } from '../../core/schedule/merged-work.js';
import { type Git } from '../../workspace/git/git.js';
export interface Commit extends OwnCommit {
    message: string;
    at: number;
}
/** The commits that Baton wrote, which `tip` holds and none of `since` does, oldest first. */
export declare function ownCommits(git: Git, since: string | string[], tip: string): Promise<Commit[]>;
/**
 * Marks the commits that have reached the base branch: with the head of a merged pull request, however it was merged, or
 * one by one, by a merge, a rebase or a cherry-pick.
 */
export declare function withMerged(git: Git, commits: Commit[], since: string, holders: string[]): Promise<Commit[]>;
/** Whether some commit between `since` and `source` holds all of the work of `head`, as after a squash with no pull request. */
export declare function wasSquashed(git: Git, since: string, head: string, source: string): Promise<boolean>;
export interface Replayed {
    tip: string;
    /** The commits that would not apply, and were left out. */
    refused: {
        commit: Commit;
        conflicts: string[];
    }[];
}
/** Makes `commits` again on top of `onto`, or with `backwards`, makes commits that undo them. */
export declare function replay(git: Git, commits: Commit[], onto: string, backwards?: boolean): Promise<Replayed>;
