import type { Finding } from '../core/journal/events.js';
import type { ChangeRequest } from '../core/journal/state.js';
import type { Rubric, Task } from '../playbook/model.js';
/** The threshold is left out, so that the judge does not aim for it. */
export declare function judgePrompt({ title, body, outputs }: Task, { text, scale }: Rubric, patch: string | undefined, requests?: ChangeRequest[]): string;
/** Absent unless the answer has a score on the scale, and reasons. */
export declare function readJudgement(answer: string, { id, text, threshold, scale }: Rubric): Finding | undefined;
