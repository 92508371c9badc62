import { arrangeSteps } from './arrange-steps.js';
import type { CiJob, CiStep, FailedStep, Omitted } from './ci-job.js';

export interface Check {
  id: string;
  /** For `bash -c`, from the top of the repository. */
  cmd: string;
}

/** Each list of checks is run in order. */
export interface Checks {
  /** The builds before the failed step, and then the step. Empty if it cannot be checked. */
  failed: Check[];
  /** The job's other checks, with the steps that they need and the recipe does not have. */
  others: Check[];
  /** What cannot be checked, starting with the failed step if that is one. */
  unchecked: Omitted[];
  /** What was dropped, although the failed step may depend on it. */
  missing: Omitted[];
}

/** Commands come from the workflow's files, and never from a log or an event, which others can write. */
export function checksOf(job: CiJob, failedStep?: FailedStep): Checks {
  const { named, preparing, failed, others, unreachable } = arrangeSteps(job, failedStep);
  const end = job.steps.indexOf((failed.at(-1) ?? named[0]) as CiStep);
  const needed = job.steps.slice(0, end < 0 ? undefined : end).filter(({ isNeeded }) => isNeeded);
  const omissions = [
    ...job.omitted,
    ...[...new Set([...preparing.filter(({ prepares }) => prepares.length > 0), ...failed])].flatMap(
      ({ lacks = [] }) => lacks,
    ),
  ];
  const lost = job.steps.filter(
    (step) => step.wasCheck && !failed.includes(step) && !(failed.length === 0 && named.includes(step)),
  );

  const uses = new Map<string, number>();
  const toCheck = ({ name, cmd = '' }: CiStep): Check => {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return { id: count > 1 ? `${name} (${count})` : name, cmd };
  };
  return {
    failed: failed.map(toCheck),
    others: others.map(toCheck),
    unchecked: [
      ...(failedStep && failed.length === 0 ? [{ step: failedStep.name, why: whyUnchecked(job, named) }] : []),
      ...lost.map(omit),
      ...unreachable.map(({ name }) => ({ step: name, why: 'runs after the job changes its toolchain' })),
    ],
    missing: [
      ...omissions.filter(({ isNeeded }) => isNeeded).map(({ step, why }) => ({ step, why })),
      ...needed.map(omit),
    ],
  };
}

function omit({ name, why = '' }: CiStep): Omitted {
  return { step: name, why };
}

function whyUnchecked(job: CiJob, named: CiStep[]): string {
  if (!job.linux) return 'does not run on Linux';
  if (job.steps.length === 0) return 'is in a workflow that is not in the repository';
  if (named.length === 0) return 'is not a step of the workflow';
  return (named.find(({ wasCheck }) => wasCheck) ?? named.at(-1))?.why ?? 'is a set-up action';
}
