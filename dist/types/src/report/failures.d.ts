import type { Run } from '../schedule/run.js';
import type { Summary } from './summary.js';
export interface Failure {
    title: string;
    detail: string;
}
/** The output behind each failure, of tasks and then of the last gate. */
export declare function failuresOf(run: Run, { tasks }: Pick<Summary, 'tasks'>): Failure[];
