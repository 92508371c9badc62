import type { Budget, RunRequest } from '../../core/journal/events.js';
import { type LateReview } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import type { Source } from '../source-commit.js';
import { type BranchState, type NewCommits } from './rebase-on-new-commits.js';
/** A request to start a run, or to start it again. */
export interface StartRequest {
    source: Source;
    request: RunRequest;
    /** The one task to try again. By default, all that failed. */
    retry?: string;
    review?: LateReview;
    /** Set when the run's journal is lost: what it had spent. */
    lost?: Budget;
}
export declare function startRun(git: Git, run: Run, { source, request, retry, review, lost }: StartRequest, branch: BranchState): Promise<void>;
/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
export declare function reopenForNewCommits(run: Run, { changed, conflicts }: NewCommits): void;
