import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
/** Splits off a first word, which people may put in backticks or follow with a colon or a comma. */
export declare function splitFirstWord(text: string): {
    word: string;
    rest: string;
};
/** The id of the task that a word which names none is probably a misspelling of. */
export declare function misspeltTask(run: Run, word: string): string | undefined;
/** Says where the words went, if their first word looks as if it were meant to send them elsewhere. */
export declare function noteMisspeltTask(run: Run, word: string, receivers: Task[]): void;
/**
 * Acts on a comment or a review, unless the run has done so before. `delivery` tells it from all others. A refusal
 * quotes the `text` that was not used.
 */
export declare function hearOnce(run: Run, delivery: object | undefined, text: string, act: () => Task[]): Task[];
export declare function quote(text: string): string;
