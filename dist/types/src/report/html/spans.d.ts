import type { JournalEvent } from '../../journal/events.js';
import type { Status } from './parts.js';
/** A stretch of one worker's time, in milliseconds that the run had been going. */
export interface Span {
    worker: string;
    /** Absent for the playbook's own checks. */
    task?: string;
    /** Set where only checks ran. */
    occasion?: string;
    status: Status;
    start: number;
    end: number;
}
/** Time between a stop and the next start is cut out: it can be days, and would flatten all else. */
export declare function spansOf(events: JournalEvent[], hasEnded: boolean): {
    spans: Span[];
    elapsed: number;
};
