import type { Output } from './output.js';
/** Gives the answer to a question, which off a terminal is its `usual` one. */
export type Ask = (question: string, usual: string, valid?: RegExp) => Promise<string>;
export declare function withQuestions<Result>(output: Output, takesUsual: boolean, action: (ask: Ask) => Promise<Result>): Promise<Result>;
