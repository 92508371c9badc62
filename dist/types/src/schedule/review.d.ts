import type { EventOf } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
export type Review = Pick<EventOf<'reviewed'>, 'decision' | 'feedback'>;
/** Records a person's verdict on a task, and how the run stands after it. */
export declare function recordReview(run: Run, task: Task, verdict: Review): void;
/** A verdict that was given in a comment, at the time `on`, and reaches the run later. Its text may begin with a task. */
export interface LateReview extends Review {
    on: number;
}
/** It holds only for the work that its author was shown. Returns the task that it was applied to. */
export declare function recordLateReview(run: Run, { on, decision, feedback }: LateReview): Task[];
