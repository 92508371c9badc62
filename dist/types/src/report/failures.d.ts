import type { Run } from '../core/run.js';
import type { Summary } from './summary.js';
export interface Failure {
    title: string;
    detail: string;
}
/** The output that explains each failure: first for the tasks, then for the last gate. */
export declare function failuresOf(run: Run, { tasks }: Pick<Summary, 'tasks'>): Failure[];
