import type { EventContext } from '../event-context.js';
import { type SubmittedReview } from '../read-review.js';
/**
 * Passes a review that requests changes on to the run whose pull request it is. Only the review's id is sent, and the
 * dispatched workflow run reads the text. Returns what was done, for the log.
 */
export declare function handleReview(context: EventContext, submitted: SubmittedReview): Promise<string>;
