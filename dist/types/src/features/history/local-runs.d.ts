import type { JournalEvent } from '../../core/journal/events.js';
import { Run } from '../../core/run.js';
/** A run that has been started on this machine. */
export interface StoredRun {
    root: string;
    folder: string;
    isolated: boolean;
}
/**
 * The latest run of a playbook, or of any: in place or isolated, under any key. Of a playbook's isolated runs, that of the
 * branch which is checked out comes first, since `baton run` goes on with that one.
 */
export declare function findStoredRun(root: string, playbook?: string): Promise<StoredRun>;
/** The run as it stands. One that has no ending, and no process, was killed. */
export declare function readStoredRun(stored: StoredRun): {
    run: Run;
    events: JournalEvent[];
};
/** Adds to the journal of a run that is not running. `change` records its events on the run. */
export declare function amendStoredRun(stored: StoredRun, change: (run: Run) => void): Promise<Run>;
export declare function runOf({ root }: Pick<StoredRun, 'root'>, events: JournalEvent[]): Run;
/** The journal that the last `--fresh` put aside. */
export declare function previousJournal({ folder }: StoredRun): string;
