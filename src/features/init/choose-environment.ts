import path from 'node:path';
import { covers } from '../../support/globs.js';
import { checksOf } from '../recipe/checks-of.js';
import { chooseJob, leavesOf } from '../recipe/choose.js';
import type { CiJob, CiStep, Omitted } from '../recipe/ci-job.js';
import type { Environment } from '../recipe/recipe-for.js';
import { recipeOf } from '../recipe/recipe-of.js';
import { type CiWorkflow, type FoundWorkflows, hasCheck } from './ci-workflows.js';
import { asTestCommand, scriptOf, testStepsOf } from './test-step.js';

// Chooses the job and leg that stand for how the project is usually tested.

export interface ChosenEnvironment {
  environment: Environment;
  /** As GitHub shows it. */
  name: string;
  /** Whether its recipe installs the project's dependencies. */
  installs: boolean;
  /** What its recipe leaves out, although the tests may need it. */
  missing: Omitted[];
  /** The job's own test command, if that can be a check. */
  test?: string;
}

export interface ProjectFacts {
  /** From the top of the repository. */
  folder: string;
  /** The test command by its manifests. */
  usualTest?: string;
  /** The versions in files such as .nvmrc. */
  pins: string[];
}

interface Candidate {
  workflow: CiWorkflow;
  job: CiJob;
  step?: CiStep;
  test?: string;
}

/** Any other word in a name marks a special case, as in `test-external` or `miri`. */
const PLAIN_WORDS = new Set(
  `ci cicd cd test tests testing unit spec build main check checks run suite and all workflow pr push pull request
   linux unix ubuntu node nodejs js python ruby rust go java maven gradle php elixir dotnet`.split(/\s+/),
);
const SLOW_TESTS = /e2e|end-to-end|integration|playwright|cypress|browser/i;
const UNUSUAL_VALUE =
  /nightly|beta|alpha|canary|head|dev\b|rc\b|rc\.?\d|-ea\b|\btip\b|pypy|jruby|truffle|graal|arm|aarch|i686|musl|lowest|\bmin|\dt$/i;
const UNUSUAL_FLAG = /experimental|fail|unstable|error/i;

export function chooseEnvironment(
  { ci, copilot }: FoundWorkflows,
  project: ProjectFacts,
): ChosenEnvironment | undefined {
  const best = ci
    .flatMap((workflow) => workflow.jobs.flatMap((job) => candidatesOf(workflow, job, project)))
    .map((candidate) => ({ ...candidate, rank: rankOf(candidate, project) }))
    .sort((a, b) => compareRanks(a.rank, b.rank))[0];
  // A job written for an agent beats any but one that is seen to run the tests.
  const isProven = best?.step && isWhole(best.job);
  if (copilot && !isProven && recipeOf(copilot).steps.length > 0) return describe(copilot, [copilot]);
  if (!best) return undefined;

  const { job, workflow, step } = best;
  const legs = workflow.jobs.filter(({ id }) => id === job.id);
  const [leg = best] = legs
    .flatMap((each) => candidatesOf(workflow, each, project))
    .filter((each) => Boolean(each.step) === Boolean(step))
    .map((candidate) => ({ ...candidate, rank: legRankOf(candidate, project) }))
    .sort((a, b) => compareRanks(a.rank, b.rank) || compareVersions(b.job, a.job));
  return { ...describe(leg.job, legs), test: leg.test };
}

/** One for each of a job's test steps, or one for a job that installs the project, and only lints or builds it. */
function candidatesOf(workflow: CiWorkflow, job: CiJob, { folder, usualTest }: ProjectFacts): Candidate[] {
  if (!job.linux || isForAnotherProject(job, folder)) return [];
  // Such a job works on what it is handed, such as another job's artifact, and its set-up would fail without that.
  if (!isWhole(job) && !installsProject(job)) return [];
  const steps = testStepsOf(job);
  if (steps.length === 0) {
    const judges = hasCheck(job) || job.steps.some(({ kind }) => kind === 'build');
    return judges && installsProject(job) ? [{ workflow, job }] : [];
  }
  return steps.map((step) => {
    // A step at the top of a workspace tests far more than the project.
    const fits = covers(folder, step.directory ?? '.') || !usualTest;
    return { workflow, job, step, test: fits ? asTestCommand(step, job, folder) : undefined };
  });
}

function isForAnotherProject({ steps }: CiJob, folder: string): boolean {
  const folders = steps.filter(({ kind }) => kind === 'check').map(({ directory = '.' }) => directory);
  return folders.length > 0 && !folders.some((each) => covers(folder, each) || covers(each, folder));
}

/** Lower is better, and an earlier entry outweighs all later ones. */
function rankOf({ workflow, job, step, test }: Candidate, { folder, usualTest }: ProjectFacts): number[] {
  const isInProject = folder === '.' || step?.directory?.startsWith(folder) || step?.run?.includes(folder);
  return [
    !step,
    !isInProject,
    !isWhole(job),
    SLOW_TESTS.test(job.id),
    unusualWords(path.parse(workflow.file).name) + unusualWords(job.id),
    !runsUsual(step, usualTest),
    !test,
    !workflow.runsOnPulls,
  ].map(Number);
}

function legRankOf({ job, step, test }: Candidate, { pins, usualTest }: ProjectFacts): number[] {
  const leaves = leavesOf(job.matrix);
  const isUnusual = ([key, value]: [string, string]): boolean =>
    UNUSUAL_VALUE.test(value) || (UNUSUAL_FLAG.test(key) && value === 'true');
  const isPinned = ([, value]: [string, string]): boolean =>
    /^\d/.test(value) && pins.some((pin) => `${pin}.`.startsWith(`${value.replace(/\.x$/, '')}.`));
  return [
    !isWhole(job),
    leaves.filter(isUnusual).length,
    !runsUsual(step, usualTest),
    !leaves.some(isPinned),
    // A leg with more settings than the others is a special case.
    leaves.filter(([, value]) => value !== '' && value !== 'false').length,
    // If the main step cannot be a check, the manifests' command is better than a lesser step.
    unusualWords(scriptOf(step?.run ?? '').replace(/ [-$"']\S*/g, '')),
    !test,
  ].map(Number);
}

function compareRanks(a: number[], b: number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}

/** By the first version in which two legs differ. The newest stays in the matrix longest, so the policy stays right. */
function compareVersions(a: CiJob, b: CiJob): number {
  const versionOf = (value = ''): string | undefined =>
    /^(?:stable|lts\/\*)$/.test(value) ? '9999' : /^[v^~]?(\d[\d.]*)/.exec(value)?.[1];
  const others = new Map(leavesOf(b.matrix));
  const orders = leavesOf(a.matrix).map(([key, value]) => {
    const [own, other] = [versionOf(value), versionOf(others.get(key))];
    return own && other && !/shard|part|index|chunk/i.test(key) ? own.localeCompare(other, 'en', { numeric: true }) : 0;
  });
  return orders.find(Boolean) ?? 0;
}

function isWhole(job: CiJob): boolean {
  return missingFrom(job).length === 0;
}

function missingFrom(job: CiJob): Omitted[] {
  const [step] = testStepsOf(job);
  return checksOf(job, step?.outer && { name: step.outer.name }).missing;
}

function unusualWords(name: string): number {
  return (name.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !PLAIN_WORDS.has(word)).length;
}

/** Whether a step runs the command that the manifests suggest, with or without more arguments. */
function runsUsual(step: CiStep | undefined, usualTest: string | undefined): boolean {
  const spaced = (cmd: string): string => ` ${cmd.replace(/\s+(?:run\s+)?/g, ' ')} `;
  return usualTest !== undefined && spaced(step?.run ?? '').includes(spaced(usualTest));
}

function describe(job: CiJob, legs: CiJob[]): ChosenEnvironment {
  const matrix = valuesThatChoose(job, legs);
  return {
    name: job.name,
    environment: {
      workflow: path.posix.basename(job.workflow),
      job: job.id,
      ...(Object.keys(matrix).length > 0 && { matrix }),
    },
    installs: installsProject(job),
    missing: missingFrom(job),
  };
}

/** A check may begin with installs, which are then in the recipe too. */
function installsProject(job: CiJob): boolean {
  const kept = new Set(recipeOf(job).steps);
  return job.steps
    .filter(({ kind }) => kind === 'install' || kind === 'check')
    .some(({ prepares }) => prepares.some((step) => kept.has(step)));
}

/** As few as will do, so that the policy outlasts other changes to the matrix. */
function valuesThatChoose(job: CiJob, legs: CiJob[]): Record<string, string> {
  const chooses = (values: [string, string][]): boolean =>
    chooseJob(legs, { job: job.id, matrix: Object.fromEntries(values) }) === job;
  const all = leavesOf(job.matrix).filter(([key]) => key !== '');
  const needed = all.reduceRight((kept, leaf) => {
    const without = kept.filter((each) => each !== leaf);
    return chooses(without) ? without : kept;
  }, all);
  return Object.fromEntries(needed);
}
