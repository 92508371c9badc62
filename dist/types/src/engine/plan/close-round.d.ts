import type { Ending, EventOf, JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { JobCheckout } from '../job-checkout.js';
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
export declare function closeRound(checkout: JobCheckout, run: Run, checkpoint: JournalEvent[], round: EventOf<'round-opened'>): Promise<Ending | undefined>;
