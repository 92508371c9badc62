import type { JournalEvent } from '../../core/journal/events.js';
/** The events in a journal, or in a downloaded artifact: its zip or its folder. */
export declare function readDownloaded(artifact: string): JournalEvent[];
