import type { JournalEvent } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { type Colors } from './style.js';
/** The log line for an event that the run has just recorded. Most events have none. */
export declare function eventLine(run: Run, event: JournalEvent, colors: Colors): string | undefined;
