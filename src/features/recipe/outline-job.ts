import type { Recipe, RecipeStep } from '../../core/journal/recipe.js';
import { type Colors, indent, oneLine } from '../../report/style.js';
import { type Check, checksOf } from './checks-of.js';
import type { CiJob, Omitted } from './ci-job.js';
import { recipeOf } from './recipe-of.js';

/** What `baton plan --ci` shows of a job. */
export interface JobOutline extends Omit<Recipe, 'steps'> {
  setup: RecipeStep[];
  /** Those that reproduce the failed step come first. */
  checks: (Check & { reproduces: boolean })[];
  /** The names of what is dropped although the checks may depend on it. */
  missing: string[];
  /** The steps that are taken to run, because their `if` cannot be decided. */
  assumed: { step: string; condition: string }[];
}

export function outlineJob(job: CiJob, step?: string): JobOutline {
  const failedStep = step === undefined ? undefined : { name: step };
  const { steps, dropped, ...recipe } = recipeOf(job, failedStep);
  const { failed, others, unchecked, missing } = checksOf(job, failedStep);
  // The other checks passed in CI, so without the failed step they would prove nothing.
  const checks = failedStep && failed.length === 0 ? [] : [...failed, ...others];
  const isNew = ({ step, why }: Omitted): boolean => !dropped.some((each) => each.step === step && each.why === why);
  return {
    ...recipe,
    setup: steps,
    checks: checks.map((check) => ({ ...check, reproduces: failed.includes(check) })),
    dropped: [...dropped, ...unchecked.filter(isNew)],
    missing: missing.map((each) => each.step),
    assumed: job.steps.flatMap(({ name, kind, condition }) =>
      condition && kind !== 'dropped' ? [{ step: name, condition }] : [],
    ),
  };
}

export function renderJob(outline: JobOutline, colors: Colors): string {
  const { workflow, job, env, services, setup, checks, dropped, missing, assumed } = outline;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', colors.bold(title), ...lines] : [];
  const entry = (name: string, note: string, body: string): string =>
    `  ${oneLine(name)}${note && colors.dim(` (${oneLine(note)})`)}\n${indent(body)}`;
  const setupEntry = (step: RecipeStep): string => {
    const variables = pairs(step.env, '=');
    if ('uses' in step) return entry(step.name, '', [step.uses, ...pairs(step.with, ': '), ...variables].join('\n'));
    const notes = [step.directory && `in ${step.directory}`, step.changes === 'machine' && 'not run locally'];
    return entry(step.name, notes.filter(Boolean).join(', '), [...variables, step.run].join('\n'));
  };
  return [
    `${colors.bold(oneLine(job))} in ${oneLine(workflow)}`,
    ...section(
      'Variables',
      pairs(env, '=').map((line) => `  ${oneLine(line)}`),
    ),
    ...section(
      'Services',
      services.map(({ name, image, ports }) => entry(name, ports.join(', '), image)),
    ),
    ...section('Set-up', setup.map(setupEntry)),
    ...section(
      'Checks',
      checks.map(({ id, cmd, reproduces }) => entry(id, reproduces ? 'reproduces the failure' : '', cmd)),
    ),
    ...section(
      'Dropped',
      dropped.map(
        ({ step, why }) =>
          `  ${oneLine(`${step}: ${why}`)}${missing.includes(step) ? colors.yellow(' (checks may need it)') : ''}`,
      ),
    ),
    ...section(
      'Taken to run',
      assumed.map(({ step, condition }) => `  ${oneLine(`${step}: if ${condition}`)}`),
    ),
  ].join('\n');
}

export function listJobs(jobs: CiJob[]): Pick<CiJob, 'id' | 'name' | 'matrix' | 'linux' | 'skipped'>[] {
  return jobs.map(({ id, name, matrix, linux, skipped }) => ({ id, name, matrix, linux, skipped }));
}

export function renderJobs(jobs: CiJob[], colors: Colors): string {
  const lines = jobs.map(({ name, linux, skipped }) => {
    const note = skipped ? ' (skipped by its condition)' : linux ? '' : ' (not on Linux)';
    return oneLine(name) + colors.dim(note);
  });
  return [...lines, '', 'Add --job with one of these names to see its recipe.'].join('\n');
}

function pairs(values: Record<string, string>, separator: string): string[] {
  return Object.entries(values).map(([name, value]) => name + separator + value);
}
