import type { JournalEvent } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import { type Colors } from './style.js';
/** The line that tells of an event as it happens. Most events have none. */
export declare function narrate(run: Run, event: JournalEvent, colors: Colors): string | undefined;
