import { type Review } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import { type StoredRun } from './local-runs.js';
export interface RecordedReview extends Pick<Review, 'decision' | 'feedback'> {
    /** The task that the review was applied to, which may be a new follow-up. */
    task: string;
    /** What the reviewer should know of where the words went. */
    notes: string[];
}
/** Records a review in a local run that is not running. */
export declare function reviewStoredRun(stored: StoredRun, reference: string | undefined, verdict: Review): Promise<{
    run: Run;
    recorded: RecordedReview;
}>;
