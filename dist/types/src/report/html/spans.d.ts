import type { JournalEvent } from '../../core/journal/events.js';
import type { Status } from './parts.js';
/** A period of one worker's time. `start` and `end` are milliseconds of the run's elapsed time. */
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
/**
 * The spans of the timeline. Time between a stop and the next start is left out: days of it would make every bar too
 * thin to see.
 */
export declare function spansOf(events: JournalEvent[], hasEnded: boolean): {
    spans: Span[];
    elapsed: number;
};
