import type { Task } from '../playbook/model.js';
import type { EventOf } from './journal/events.js';
import type { Run } from './run.js';
export type Review = Pick<EventOf<'reviewed'>, 'decision' | 'feedback'>;
/** Records a person's review of a task. If the run has ended, also records the ending that now applies. */
export declare function recordReview(run: Run, task: Task, verdict: Review): void;
/**
 * A review that was given in a comment at the time `on`, and reaches the run later. `feedback` may begin with a task's
 * id.
 */
export interface LateReview extends Review {
    on: number;
}
/**
 * Records the review, and returns the task that it was applied to. An approval is refused if the work changed after the
 * comment was written.
 */
export declare function recordLateReview(run: Run, { on, decision, feedback }: LateReview): Task[];
