import type { LateReview, ReviewThread } from '../core/review.js';
import { type Repo } from './repo.js';
export type ReviewComment = Awaited<ReturnType<Repo['api']['rest']['pulls']['listReviewComments']>>['data'][number];
export interface SubmittedReview {
    pull: number;
    id: number;
}
export interface ReadReview extends LateReview {
    threads: ReviewThread[];
    url: string;
    /** Its text is a command other than `revise`, which a review cannot give. */
    isOtherCommand: boolean;
}
/** What a review on GitHub asks for. Undefined unless it is addressed to Baton, by a person who may write. */
export declare function readReview(repo: Repo, { pull, id }: SubmittedReview): Promise<ReadReview | undefined>;
export declare function listReviewComments({ api, at }: Repo, pull: number): Promise<ReviewComment[]>;
