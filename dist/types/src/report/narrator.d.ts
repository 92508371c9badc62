import type { JournalEvent } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import { type Colors } from './style.js';
/** Turns a run's events, and its tasks' output, into whole lines. */
export declare class Narrator {
    #private;
    constructor(print: (line: string) => void, colors: Colors);
    event(run: Run, event: JournalEvent): void;
    output(source: string, text: string): void;
}
