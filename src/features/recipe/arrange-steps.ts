import type { CiJob, CiStep, FailedStep } from './ci-job.js';
import { findSteps } from './find-job.js';

/** Which of a job's steps prepare, and which check. A build can do both. Each list is in the job's order. */
export interface Arrangement {
  /** The steps that the failed step's name stands for. */
  named: CiStep[];
  preparing: CiStep[];
  failed: CiStep[];
  others: CiStep[];
  /** Checks that are left out, because the job changes its toolchain before them. */
  unreachable: CiStep[];
}

export function arrangeSteps(job: CiJob, failure?: FailedStep): Arrangement {
  const named = failure ? findSteps(job, failure) : [];
  if (!job.linux) return { named, preparing: [], failed: [], others: [], unreachable: [] };
  const targets = targetsAmong(named);
  const start = job.steps.indexOf(targets[0] as CiStep);
  const steps = job.steps.slice(0, toolchainChange(job.steps, job.steps.indexOf(targets.at(-1) as CiStep)));
  const lastCheck = steps.findLastIndex((step) => isCheck(step) || targets.includes(step));
  const lastJudged = steps.findLastIndex((step) => isCheck(step) || step.kind === 'build' || targets.includes(step));

  // Set-up after the last check serves only what is dropped. A job without checks is all set-up.
  const isUseful = (index: number): boolean => lastCheck < 0 || index <= lastCheck;
  // What follows a failed install or build may need it, and a later install would change what the failed step saw.
  const isBroken = targets.some(({ kind }) => kind !== 'check');
  const isDeferred = (step: CiStep, index: number): boolean =>
    start >= 0 && index > start && step.kind !== 'check' && step.cmd !== undefined && !isIndependent(step, isBroken);

  const before = steps.slice(0, Math.max(start, 0));
  const needsResults = targets.some(({ readsResults }) => readsResults);
  // The recipe has built the tree as it was, so the check builds again.
  const prerequisites = before.filter(
    (step) => !step.mayFail && (step.kind === 'build' || step.alsoBuilds || (needsResults && isCheck(step))),
  );
  const failed = [...prerequisites, ...targets];
  const conditions = new Set([undefined, ...targets.map(({ condition }) => condition)]);
  return {
    named,
    failed,
    preparing: steps.filter(
      (step, index) =>
        isUseful(index) &&
        !targets.includes(step) &&
        !isDeferred(step, index) &&
        !(start >= 0 && index > start && step.kind === 'check'),
    ),
    others: steps.filter(
      (step, index) =>
        !failed.includes(step) &&
        step.kind !== 'dropped' &&
        !step.mayFail &&
        (start < 0 || index < start || conditions.has(step.condition)) &&
        (isCheck(step) || step.kind === 'build' || (isDeferred(step, index) && index < lastJudged)),
    ),
    unreachable: job.steps.slice(steps.length).filter(isCheck),
  };
}

function isCheck({ kind }: CiStep): boolean {
  return kind === 'check';
}

/** The steps of a composite action that only install tools stay in the recipe, if it has others that could fail. */
function targetsAmong(named: CiStep[]): CiStep[] {
  const runnable = named.filter(({ cmd }) => cmd !== undefined);
  const judged = runnable.filter(({ kind }) => kind !== 'setup' && kind !== 'dropped');
  if (judged.length === 0) return runnable;
  const [first, last] = [judged[0], judged.at(-1)].map((step) => runnable.indexOf(step as CiStep));
  return runnable
    .slice(first, (last ?? 0) + 1)
    .filter((step) => judged.includes(step) || (step.kind === 'setup' && !isIndependent(step, true)));
}

/** Whether a step can be replayed without the failed step. One that sets variables must be, for them to last. */
function isIndependent({ kind, prepares, run = '' }: CiStep, isBroken: boolean): boolean {
  if (kind !== 'setup') return false;
  if (prepares.some((step) => 'run' in step && /GITHUB_(?:ENV|PATH)/.test(step.run))) return true;
  const isForMachine = prepares.every((step) => 'run' in step && step.changes === 'machine' && !step.repeat);
  return isForMachine && !(isBroken && /\b(?:npx|pnpm|yarn|bunx?|playwright|cypress)\b/.test(run));
}

/** The index at which a job, after its failed step or its first check, uses a set-up action for the second time. */
function toolchainChange(steps: CiStep[], failed: number): number {
  const from = failed >= 0 ? failed : steps.findIndex(isCheck);
  const actionOf = ({ kind, uses }: CiStep): string | undefined =>
    kind === 'setup' ? uses?.replace(/@.*/, '') : undefined;
  const earlier = new Set(steps.slice(0, Math.max(from, 0)).flatMap((step) => actionOf(step) ?? []));
  const index = steps.findIndex(
    (step, at) => at > from && earlier.has(actionOf(step) ?? '') && !/install/.test(step.uses ?? ''),
  );
  return index < 0 ? steps.length : index;
}
