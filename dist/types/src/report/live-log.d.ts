import type { JournalEvent } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { type Colors } from './style.js';
/** Turns a run's events, and its tasks' output, into whole lines. */
export declare class LiveLog {
    #private;
    constructor(print: (line: string) => void, colors: Colors);
    event(run: Run, event: JournalEvent): void;
    output(source: string, text: string): void;
}
