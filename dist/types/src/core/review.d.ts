import type { Task } from '../playbook/model.js';
import type { EventOf } from './journal/events.js';
import { type ReviewThread } from './review-threads.js';
import type { Run } from './run.js';
export type { ReviewThread };
export interface Review extends Pick<EventOf<'reviewed'>, 'decision' | 'feedback'> {
    by?: string;
}
/**
 * Records a person's review, and returns the task that it was applied to. With no `task`, it is for the one that waits
 * for a person, or else becomes a follow-up. If the run has ended, also records the ending that now applies.
 */
export declare function recordReview(run: Run, task: Task | undefined, verdict: Review): Task;
/**
 * A review that was given on a pull request at the time `on`, and reaches the run later. `feedback` may begin with a
 * task's id.
 */
export interface LateReview extends Review {
    on: number;
    threads?: ReviewThread[];
}
/** Records the review, and returns the tasks that it was applied to. A second delivery is applied to none. */
export declare function recordLateReview(run: Run, late: LateReview): Task[];
