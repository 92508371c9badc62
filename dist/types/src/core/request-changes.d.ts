import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
/** The one path by which a person's words reach a task, whether from `baton review`, a comment or a GitHub review. */
export interface Words {
    text: string;
    by?: string;
    /** The review threads that the text comes from. */
    threads?: number[];
}
/** Gives the words to a task, with new attempts. Returns the task that got them, which is another if `task` cannot act on them. */
export declare function requestChanges(run: Run, task: Task, words: Words): Task;
/** Makes the words a task of their own, which follows all others. */
export declare function requestFollowUp(run: Run, words: Words): Task;
