import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
/** What follows `/baton retry`, with who wrote it and when. */
export interface Retry {
    text: string;
    by?: string;
    on?: number;
}
/** Whether a retry has words for an agent. A single word is a task's name, unless it can only be an answer to a question. */
export declare function hasWords(run: Run, { text }: Retry): boolean;
/** Gives the words to the tasks that the first word names, or else to every task that has failed or asks. Returns those tasks. */
export declare function recordRetry(run: Run, retry: Retry): Task[];
