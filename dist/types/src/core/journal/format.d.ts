import { type JournalEvent } from './events.js';
export declare const FORMAT = 1;
export declare const JOURNAL_FILE = "journal.jsonl";
export declare const HEADER: string;
export interface ParsedJournal {
    events: JournalEvent[];
    /** Where the last whole line ends. What follows it is a write that was cut short. */
    intactBytes: number;
}
export declare function serialize(event: JournalEvent): string;
/** `file` is for error messages. */
export declare function parseJournal(bytes: Buffer, file: string): ParsedJournal;
export declare function parseJson(text: string): unknown;
