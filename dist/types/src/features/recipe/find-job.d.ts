import type { CiJob, CiStep, FailedStep } from './ci-job.js';
/** The job that GitHub shows by this name. Of several, one that has the step is preferred, and then one on Linux. */
export declare function findJob(jobs: CiJob[], name: string, stepName?: string): CiJob | undefined;
/**
 * The failed step, or all the steps of a composite action, since GitHub does not say which of those failed. Steps that
 * share a name are all returned if nothing tells them apart.
 */
export declare function findSteps({ steps, services }: CiJob, { name, number, occurrence }: FailedStep): CiStep[];
