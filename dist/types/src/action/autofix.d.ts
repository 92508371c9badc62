import type { Wish } from '../rounds/begin.js';
import type { Git } from '../workspace/git.js';
import { type JobContext } from './job.js';
/** The run that fixes a failed CI run. Nothing is taken from the request but that run's id. */
export declare function wishToFix(job: JobContext, git: Git, ciRun: number): Promise<Wish>;
