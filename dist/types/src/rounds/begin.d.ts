import type { Budget, RunRequest } from '../journal/events.js';
import { type LateReview } from '../schedule/review.js';
import type { Run } from '../schedule/run.js';
import type { Git } from '../workspace/git.js';
import { type BranchState, type Drift } from './history.js';
import type { Source } from './source.js';
/** What someone wants of a run that is to start, or start again. */
export interface Wish {
    source: Source;
    request: RunRequest;
    /** The one task to try again. By default, all that failed. */
    retry?: string;
    review?: LateReview;
    /** Set when the run's journal is lost: what it had spent. */
    lost?: Budget;
}
export declare function begin(git: Git, run: Run, { source, request, retry, review, lost }: Wish, branch: BranchState): Promise<void>;
/** Has work that other people's commits displaced done again, and the rest checked again. */
export declare function absorb(run: Run, { changed, conflicts }: Drift): void;
