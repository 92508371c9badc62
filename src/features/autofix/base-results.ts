import { type CiRun, listCiJobs, listCiRuns, workflowFileOf } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import { type FinishedJob, failedStepsOf } from './choose-checks.js';

/** How the steps that failed for a pull request fared in CI on its base commit. */

/** The jobs of the same workflow's latest finished run on that commit. */
export async function listJobsOnBase(repo: Repo, ci: CiRun, base: string): Promise<FinishedJob[]> {
  const run = (await listCiRuns(repo, base)).find(
    (each) => workflowFileOf(each) === workflowFileOf(ci) && ['success', 'failure'].includes(each.conclusion ?? ''),
  );
  return run ? listCiJobs(repo, run.id) : [];
}

/** Undefined unless the base ran all the failed steps, and they fared alike. */
export function resultOnBase(failed: FinishedJob[], onBase: FinishedJob[]): 'passed' | 'failed' | undefined {
  const conclusions = new Set(
    failed.flatMap((job) => {
      const steps = onBase.find(({ name }) => name === job.name)?.steps ?? [];
      return failedStepsOf(job).map(
        ({ name, occurrence = 0 }) => steps.filter((step) => step.name === name)[occurrence]?.conclusion,
      );
    }),
  );
  if (conclusions.size !== 1) return undefined;
  return conclusions.has('success') ? 'passed' : conclusions.has('failure') ? 'failed' : undefined;
}

/** The first job chooses the fix's toolchain, so one that is always red must not hide the pull request's own failure. */
export function ownFailuresFirst(failed: FinishedJob[], onBase: FinishedJob[]): FinishedJob[] {
  const rank = (job: FinishedJob): number => Number(resultOnBase([job], onBase) === 'failed');
  return failed.toSorted((one, other) => rank(one) - rank(other));
}
