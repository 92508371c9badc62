import type { JobEnd } from '../core/job-result.js';
import type { JournalEvent } from '../core/journal/events.js';
import { Run } from '../core/run.js';
import type { Host } from './engine.js';
import type { EngineFeatures } from './features.js';
import type { JobCheckout } from './job-checkout.js';
import { type Checkpoint } from './stores/checkpoint.js';
export interface WorkOptions {
    /** Already opened in this checkout. */
    checkpoint: Checkpoint;
    /** One value of the matrix. */
    job: string;
    /** How many lanes the job follows at once, each in a slot. */
    slots?: number;
    host: Host;
    features: EngineFeatures;
    onEvent(run: Run, event: JournalEvent): void;
    /** For a problem that does not stop the job. */
    onWarning(message: string): void;
}
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
export declare function work(checkout: JobCheckout, { checkpoint, job: name, slots, host, features, onEvent, onWarning }: WorkOptions): Promise<{
    run: Run;
    end: JobEnd;
}>;
