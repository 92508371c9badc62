import type { FailureReason, WaitReason } from '../journal/events.js';
import type { Score, Task, Verify } from '../playbook/model.js';
import type { Run } from './run.js';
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
/** What a task does next in its turn. It depends on the journal alone, so a turn resumes from any event. */
export declare function nextStep(run: Run, task: Task): Step;
export declare function hasBody(task: Task): boolean;
export declare function hasContract(task: Task): boolean;
export declare function usesAgent(task: Task): boolean;
export declare function canAttempt(run: Run, task: Task): boolean;
