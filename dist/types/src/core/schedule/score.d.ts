import type { Score } from '../../playbook/model.js';
import type { Exit } from '../journal/events.js';
import type { TaskState } from '../journal/state.js';
type ScoreGoal = Pick<Score, 'direction' | 'target'>;
/** The number on the last line of a score command's output, or why there is none. */
export declare function readNumber(exit: Exit, stdout: string): {
    value: number;
} | {
    problem: string;
};
/** Sorts the problems of `readNumber` that lie in the command. Undefined for one that merely failed, as it may on wrong work. */
export declare function isUnreadable(problem: string): 'several-numbers' | 'no-number' | 'no-program' | undefined;
export declare function improves({ direction }: ScoreGoal, value: number, best: number | undefined): boolean;
export declare function reaches(goal: ScoreGoal, value: number | undefined): boolean;
/** Why the task tries no more waves, as a phrase that follows "stopped". Undefined if it should try another. */
export declare function whyStop(score: Score, { scoreProgress, attemptsUsed, reopening }: Readonly<TaskState>): string | undefined;
/** For example, `score 120 → 80`. */
export declare function describeScoreProgress({ scores, scoreProgress }: Readonly<TaskState>): string | undefined;
export {};
