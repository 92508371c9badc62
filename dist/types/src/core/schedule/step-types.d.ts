import type { Score, Verify } from '../../playbook/model.js';
import type { EventOf, FailureReason, WaitReason } from '../journal/events.js';
/** One thing that a task does in its turn. `wait`, `pass` and `fail` end the turn. */
export type Step = {
    do: 'check';
} | {
    do: 'body';
} | {
    do: 'judge-wave';
} | {
    do: 'verify';
    verify: Verify;
} | {
    do: 'score';
    score: Score;
} | {
    do: 'wait';
    for: WaitReason;
} | {
    do: 'pass';
} | {
    do: 'fail';
    reason: FailureReason;
    message: string;
};
/** The step after an attempt that the budget or an outage cut short. */
export declare function afterExcusedAttempt({ excused, fault }: EventOf<'attempt-ended'>): Step;
