import type { ResultEntry } from '../job-result.js';
import type { Job, JournalEvent } from '../journal/events.js';
import type { Run } from '../run.js';
interface Reported {
    job: Job;
    entries: ResultEntry[];
}
/**
 * Of the jobs that tried the same wave, chooses the job with the best score. `passedOver` holds all that the journal
 * keeps of the other jobs: their agent calls and their scores.
 */
export declare function chooseCandidates<Result extends Reported>(run: Run, results: Result[]): {
    chosen: Result[];
    passedOver: JournalEvent[];
};
export {};
