import type { Incident } from '../../core/journal/events.js';
import type { Recipe } from '../../core/journal/recipe.js';
import { uniqueBy } from '../../support/collections.js';
import { arrangeSteps } from '../recipe/arrange-steps.js';
import { checksOf } from '../recipe/checks-of.js';
import type { CiJob, FailedStep } from '../recipe/ci-job.js';
import { findJob } from '../recipe/find-job.js';
import { recipeOf } from '../recipe/recipe-of.js';

/** What a fix is checked by. Commands come from the workflow's files, and never from a log, which any test can write to. */

type Check = Incident['checks'][number];

/** A job as GitHub's API lists it. */
export interface FinishedJob {
  name: string;
  steps?: { name: string; number: number; conclusion: string | null }[];
}

export interface ChosenChecks extends Pick<Incident, 'checks' | 'unchecked' | 'missing' | 'otherCommands'> {
  /** The names of the failed jobs that the checks stand for. */
  jobs: string[];
  recipe?: Recipe;
  /** The names of the steps in which the recipe's job installs the project. */
  installs: string[];
  /** An install or a build is what failed. */
  isSetupBroken: boolean;
}

/** One failed step of one job. */
interface Failure {
  label: string;
  jobName: string;
  job?: CiJob;
  recipe?: Recipe;
  /** Empty if the step cannot be checked, and `why` then says why. */
  checks: Check[];
  why: string;
  missing: string[];
  isSetupBroken: boolean;
}

/**
 * A work job has one toolchain, so the first failure that can be checked chooses it. Failures that need another are
 * named as unchecked. `stated` are the policy's commands, which replace the workflow's.
 */
export function chooseChecks(jobs: CiJob[], failedJobs: FinishedJob[], stated: string[]): ChosenChecks {
  const failures = failuresIn(jobs, failedJobs);
  const first = failures.find(({ checks }) => checks.length > 0) ?? failures.find(({ job }) => job?.linux);
  const isCovered = (failure: Failure): boolean => first !== undefined && canBeCheckedWith(first, failure);
  const covered = failures.filter(isCovered);
  const common = {
    recipe: first?.recipe,
    missing: [...new Set(covered.flatMap(({ missing }) => missing))],
    installs: first?.job?.steps.flatMap(({ kind, name }) => (kind === 'install' ? name : [])) ?? [],
    isSetupBroken: first?.isSetupBroken ?? false,
  };
  const namesOf = (some: Failure[]): string[] => [...new Set(some.map(({ jobName }) => jobName))];

  if (stated.length > 0) {
    // The recipe leaves out the step that failed, and the stated checks need what it installs or builds.
    const setup = first?.isSetupBroken ? first.checks.filter(({ role }) => !role || role === 'needed') : [];
    const checks = [...setup, ...stated.map((cmd, index) => ({ id: `check-${index + 1}`, cmd }))];
    return {
      ...common,
      checks,
      unchecked: [],
      otherCommands: commandsBeside(checks, failures),
      jobs: namesOf(failures),
    };
  }
  const checks = distinct(covered.flatMap((failure) => failure.checks));
  return {
    ...common,
    checks,
    otherCommands: commandsBeside(checks, failures),
    unchecked: failures.filter((each) => !isCovered(each)).map(({ label, why }) => `${label} ${why}`),
    jobs: namesOf(covered.length > 0 ? covered : failures),
  };
}

export function failedStepsOf({ steps = [] }: FinishedJob): FailedStep[] {
  return steps.flatMap(({ name, number, conclusion }, index) => {
    const occurrence = steps.slice(0, index).filter((earlier) => earlier.name === name).length;
    return conclusion === 'failure' ? { name, number, occurrence } : [];
  });
}

function failuresIn(jobs: CiJob[], failedJobs: FinishedJob[]): Failure[] {
  const all = failedJobs.flatMap((finished): Failure[] => {
    const steps = failedStepsOf(finished);
    const job = findJob(jobs, finished.name, steps[0]?.name);
    if (job && steps.length > 0) return steps.map((step) => failureOf(job, finished.name, step));
    const why = job ? 'failed outside its steps' : 'cannot be found in the workflow';
    return [{ label: finished.name, jobName: finished.name, job, checks: [], why, missing: [], isSetupBroken: false }];
  });
  // A job that only collects other jobs' results fails with them, and has nothing of its own to reproduce.
  const failedIds = all.map(({ job }) => job?.id);
  const own = all.filter(({ job }) => !job?.collects && !job?.needs.some((id) => failedIds.includes(id)));
  return own.length > 0
    ? own
    : all.map((failure) => ({ ...failure, checks: [], why: "only gathers other jobs' results" }));
}

function failureOf(job: CiJob, jobName: string, step: FailedStep): Failure {
  const { failed, others, unchecked, missing } = checksOf(job, step);
  const arranged = arrangeSteps(job, step);
  const isTarget = arranged.failed.map((each) => arranged.named.includes(each));
  const isSetupBroken = arranged.failed.some(({ kind }, index) => isTarget[index] && kind !== 'check');
  const checks: Check[] = [
    ...failed.map((check, index) => (isTarget[index] ? check : { ...check, role: 'needed' as const })),
    ...others.map((check) => ({ ...check, role: isSetupBroken ? ('blocked' as const) : ('other' as const) })),
  ];
  return {
    label: `${jobName}: ${step.name}`,
    jobName,
    job,
    recipe: recipeOf(job, step),
    checks: failed.length > 0 ? checks : [],
    why: failed.length > 0 ? 'needs another set-up' : (unchecked[0]?.why ?? ''),
    missing: missing.map(({ step: name, why }) => `${name} ${why}`),
    isSetupBroken,
  };
}

function commandsBeside(checks: Check[], failures: Failure[]): string[] {
  const steps = failures.flatMap(({ job }) => job?.steps ?? []);
  const commands = steps.flatMap(({ kind, wasCheck, cmd, run }) =>
    kind === 'check' || kind === 'build' || wasCheck ? (cmd ?? run ?? []) : [],
  );
  return [...new Set(commands)].filter((cmd) => !checks.some(hasCommand(cmd)));
}

/** Whether a failure can be checked in the job that is set up for `first`. */
function canBeCheckedWith(first: Failure, { checks, jobName, recipe, missing }: Failure): boolean {
  if (checks.length === 0) return false;
  const isSameToolchain = toolchainOf(recipe) === toolchainOf(first.recipe);
  // Two jobs may differ in just what their recipes leave out, such as a container.
  if (jobName !== first.jobName) return isSameToolchain && missing.length + first.missing.length === 0;
  return isSameToolchain || checks.every(({ cmd, role }) => role || first.checks.some(hasCommand(cmd)));
}

function toolchainOf(recipe: Recipe | undefined): string {
  return JSON.stringify([recipe?.env, recipe?.services, recipe?.steps.map(({ name, ...step }) => step)]);
}

/** Each command once, with an id of its own. One that failed in any job counts as failed. */
function distinct(checks: Check[]): Check[] {
  const ids = new Set<string>();
  return uniqueBy(checks, ({ cmd }) => cmd).map((check) => {
    let { id } = check;
    for (let count = 2; ids.has(id); count++) id = `${check.id} (${count})`;
    ids.add(id);
    return checks.some(({ cmd, role }) => cmd === check.cmd && !role) ? { id, cmd: check.cmd } : { ...check, id };
  });
}

function hasCommand(wanted: string): (check: Check) => boolean {
  return ({ cmd }) => cmd === wanted;
}
