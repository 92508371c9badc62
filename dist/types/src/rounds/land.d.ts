import type { Snapshot } from '../journal/events.js';
import type { Run } from '../schedule/run.js';
import type { Git } from '../workspace/git.js';
import type { Collected } from './collect.js';
/** A turn whose work went into the run's tree, with the job's tree before and after it. */
export interface Landed {
    task: string;
    job: string;
    lane: number;
    before: Snapshot;
    after: Snapshot;
}
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
export declare class Landing {
    #private;
    readonly landed: Landed[];
    constructor(git: Git, run: Run);
    land({ job, entries }: Collected): Promise<void>;
}
