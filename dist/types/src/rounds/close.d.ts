import type { Ending, EventOf, JournalEvent } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import type { Site } from './site.js';
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
export declare function closeRound(site: Site, run: Run, checkpoint: JournalEvent[], round: EventOf<'round-opened'>): Promise<Ending | undefined>;
