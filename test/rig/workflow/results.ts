import type { Conclusion, Job, Strings } from '../types.js';

/** How one entry under `jobs` ended, or one leg of it. */
export interface JobResult {
  result: Conclusion;
  outputs: Strings;
  /** Those of every leg, and of every workflow that it called. */
  jobs: Job[];
  /** Why a job could not be started. */
  errors: string[];
  /** The parts, from which a partial re-run keeps what passed. */
  legs?: JobResult[];
  called?: JobResults;
}

export type JobResults = Map<string, JobResult>;

export function resultOfJob(job: Job): JobResult {
  return { result: job.conclusion, outputs: job.outputs, jobs: [job], errors: [] };
}

export function combine(parts: JobResult[]): Omit<JobResult, 'outputs'> {
  const worstFirst = ['failure', 'cancelled', 'success'] as const;
  return {
    result: worstFirst.find((worst) => parts.some(({ result }) => result === worst)) ?? 'skipped',
    jobs: parts.flatMap(({ jobs }) => jobs),
    errors: parts.flatMap(({ errors }) => errors),
  };
}
