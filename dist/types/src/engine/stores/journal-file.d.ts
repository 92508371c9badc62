import type { JournalEvent } from '../../core/journal/events.js';
export interface JournalFile {
    /** What the file held when it was opened. */
    events: JournalEvent[];
    append(event: JournalEvent): void;
    close(): void;
}
export declare function readJournal(file: string): JournalEvent[];
export declare function writeJournal(file: string, events: JournalEvent[]): void;
/** Opens a journal to append to it, dropping a torn last line. The caller holds the run's lock. */
export declare function openJournal(file: string): JournalFile;
/** Puts an old journal aside, so that starting over destroys nothing. */
export declare function archiveJournal(file: string): void;
