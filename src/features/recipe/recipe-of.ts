import type { Recipe } from '../../core/journal/recipe.js';
import { arrangeSteps } from './arrange-steps.js';
import type { CiJob, FailedStep } from './ci-job.js';

/** How a job prepares its runner. A failed install or build is left out, because it is the check. */
export function recipeOf(job: CiJob, failedStep?: FailedStep): Recipe {
  const { preparing, failed, others } = arrangeSteps(job, failedStep);
  const checking = failedStep ? [...failed, ...others] : [];
  const dropped = job.steps.flatMap((step) => {
    if (step.why) return failed.includes(step) ? [] : [{ step: step.name, why: step.why }];
    const isUnused =
      job.linux && step.kind !== 'check' && ![preparing, failed, others].some((list) => list.includes(step));
    return isUnused ? [{ step: step.name, why: 'prepares for none of the checks' }] : [];
  });
  const lacking = job.steps.flatMap(({ kind, lacks = [] }) => (kind === 'dropped' ? [] : lacks));
  return {
    workflow: job.workflow,
    job: job.name,
    env: job.linux ? job.env : {},
    services: job.linux ? job.services : [],
    steps: job.steps.flatMap((step) => [
      ...(checking.includes(step) ? (step.tools ?? []) : []),
      ...(preparing.includes(step) ? step.prepares : []),
    ]),
    dropped: [...job.omitted, ...dropped, ...lacking].map(({ step, why }) => ({ step, why })),
  };
}
