import type { Exit } from '../journal/events.js';
import type { TaskState } from '../journal/state.js';
import type { Score } from '../playbook/model.js';
type Aim = Pick<Score, 'direction' | 'target'>;
/** The number on the last line of a score command's output, or why there is none. */
export declare function readNumber(exit: Exit, stdout: string): {
    value: number;
} | {
    problem: string;
};
export declare function improves({ direction }: Aim, value: number, best: number | undefined): boolean;
export declare function reaches(aim: Aim, value: number | undefined): boolean;
/** Why no more waves are tried, if none are. */
export declare function whyStop(score: Score, { climb, spent, reopening }: Readonly<TaskState>): string | undefined;
/** `120 → 80` */
export declare function describeClimb({ scores, climb }: Readonly<TaskState>): string | undefined;
export {};
