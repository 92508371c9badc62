import type { Task } from '../playbook/model.js';
import { type Words } from './request-changes.js';
import type { Run } from './run.js';
/** An inline comment of a review. `file` is from the top of the repository. */
export interface ReviewThread {
    id: number;
    file: string;
    line?: number;
    text: string;
}
/**
 * Gives each inline comment to the one task that changed its file. The other comments go to one follow-up, with the
 * review's body. Returns the tasks that got something.
 */
export declare function requestFromThreads(run: Run, threads: ReviewThread[], body: Words): Task[];
