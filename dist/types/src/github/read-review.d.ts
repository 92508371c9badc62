import type { LateReview, ReviewThread } from '../core/review.js';
import { type Repo } from './repo.js';
export type ReviewComment = Awaited<ReturnType<Repo['api']['rest']['pulls']['listReviewComments']>>['data'][number];
export interface SubmittedReview {
    pull: number;
    id: number;
}
/** What a review on GitHub asks for. Undefined unless it requests changes, and is by a person who may write. */
export declare function readReview(repo: Repo, { pull, id }: SubmittedReview): Promise<(LateReview & {
    threads: ReviewThread[];
    url: string;
}) | undefined>;
export declare function listReviewComments({ api, at }: Repo, pull: number): Promise<ReviewComment[]>;
