import type { JournalEvent } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import type { Collected } from './collect.js';
/**
 * Of the jobs that each tried the same wave, keeps the one with the best score. Of the others, only what they spent and
 * what they tried goes into the journal.
 */
export declare function chooseCandidates(run: Run, results: Collected[]): {
    chosen: Collected[];
    passedOver: JournalEvent[];
};
