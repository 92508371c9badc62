import type { JobResult } from '../../core/job-result.js';
import type { Run } from '../../core/run.js';
import type { MergedTurn } from '../../core/schedule/joins-after-round.js';
import type { Git } from '../../workspace/git/git.js';
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
export declare class ResultMerger {
    #private;
    readonly mergedTurns: MergedTurn[];
    constructor(git: Git, run: Run);
    mergeResult({ job, entries }: JobResult): Promise<void>;
}
