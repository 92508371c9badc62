import type { CiStep } from '../ci-job.js';
import { type Draft } from './job-scope.js';
/** Decides what only the whole job shows. `earlierJobs` has the steps of the jobs that it needs. */
export declare function settleSteps(drafts: Draft[], earlierJobs: Draft[][], env: unknown): CiStep[];
