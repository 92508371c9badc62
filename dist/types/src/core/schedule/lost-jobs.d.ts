import type { JobResult } from '../job-result.js';
import type { Run } from '../run.js';
/** A job that did not finish counts as a lost job of its current task (`limits.lost-jobs`), not as a failed attempt. */
export declare function recordLoss(run: Run, { job, end, refusal }: JobResult, mostLost: number): void;
