import { type Host } from '../execute/engine.js';
import type { JournalEvent } from '../journal/events.js';
import { Run } from '../schedule/run.js';
import { type Checkpoint } from './checkpoint.js';
import type { JobEnd } from './result.js';
import type { Site } from './site.js';
export interface WorkOrder {
    /** Opened at this site. */
    checkpoint: Checkpoint;
    /** One value of the matrix. */
    job: string;
    host: Host;
    onEvent(run: Run, event: JournalEvent): void;
    /** For trouble that the job gets over. */
    onWarning(message: string): void;
}
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
export declare function work(site: Site, { checkpoint, job: name, host, onEvent, onWarning }: WorkOrder): Promise<{
    run: Run;
    end: JobEnd;
}>;
