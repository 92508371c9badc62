import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { type StoredRun } from '../../features/history/local-runs.js';
import type { CommonOptions } from './options.js';
/** The run that `--journal` names, or else the latest local run. */
export declare function readRun(options: CommonOptions): Promise<{
    run: Run;
    events: JournalEvent[];
}>;
export declare function findLatestRun(options: CommonOptions): Promise<StoredRun>;
