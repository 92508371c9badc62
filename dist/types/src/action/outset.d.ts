import type { RunCall } from '../github/call.js';
import type { Ledger, Recorded } from '../github/ledger.js';
import type { Wish } from '../rounds/begin.js';
import { type Checkpoint } from '../rounds/checkpoint.js';
import type { Site } from '../rounds/site.js';
import type { JobContext } from './job.js';
/** Where a plan step sets out from. */
export interface Outset {
    /** The run's name, which is its branch's. */
    name: string;
    recorded?: Recorded;
    checkpoint?: Checkpoint;
    /** Absent if the run just goes on. */
    wish?: Wish;
}
/** Works out which run this step is about, and whether it starts, goes on or has been superseded. */
export declare class Bearings {
    #private;
    /** Other playbooks that the event changed. Each needs a workflow run of its own. */
    others: RunCall[];
    constructor(job: JobContext, site: Site, ledger?: Ledger);
    find(): Promise<Outset>;
}
