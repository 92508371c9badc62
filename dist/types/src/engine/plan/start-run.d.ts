import type { Budget, RunRequest } from '../../core/journal/events.js';
import { type LateReview } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import type { Playbook } from '../../playbook/model.js';
import type { Git } from '../../workspace/git/git.js';
import { type TreeFile } from '../../workspace/git/objects.js';
import type { EarlierRun } from '../history/adopt-work.js';
import { type BranchState, type NewCommits } from '../history/merge-new-commits.js';
import type { Source } from '../source-commit.js';
/** A request to start a run, or to start it again. */
export interface StartRequest {
    source: Source;
    request: RunRequest;
    /** The one task to try again. By default, all that failed. */
    retry?: string;
    /** What the person wrote after that word. If the word names no task, it is the first word of the text. */
    retryText?: string;
    /** Who wrote that, and when. A second delivery of the same comment is told by its time. */
    retryBy?: string;
    retryOn?: number;
    /** Set when nobody asked for the start, and the run only moves to a newer source. Failed tasks then stay failed. */
    isFollowing?: boolean;
    /** Finds the runs whose finished tasks this one may take over. It is called only if a task is left to pay for. */
    earlierRuns?(playbook: Playbook, source: Source): Promise<EarlierRun[]>;
    review?: LateReview;
    /** Files for work jobs to find, which are never published. Their paths must be ignored ones. */
    carried?: TreeFile[];
    /** Set when the run's journal is lost: what it had spent. */
    lost?: Budget;
}
export declare function startRun(git: Git, run: Run, { source, request, retry, retryText, retryBy, retryOn, review, lost, isFollowing, earlierRuns, carried, }: StartRequest, branch: BranchState): Promise<void>;
/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
export declare function reopenForNewCommits(run: Run, { changed, conflicts, notes }: NewCommits): void;
