import type { JournalEvent } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import { type JobContext } from './job.js';
/** Attaches the HTML report of a run that has ended. It is not worth failing for. */
export declare function attachPage({ store, scratch, log }: JobContext, run: Run, events: JournalEvent[]): Promise<void>;
