import YAML from 'yaml';
import { readCiJobs } from '../../../src/features/recipe/read-jobs.js';

export const CI = '.github/workflows/ci.yml';
export const CHECKOUT = { uses: 'actions/checkout@v4' };

/** A step that is a string is its `run`. */
export function job(steps, more = {}) {
  return { 'runs-on': 'ubuntu-latest', ...more, steps: steps.map((run) => (typeof run === 'string' ? { run } : run)) };
}

export function workflow(jobs, more = {}): string {
  return YAML.stringify({ name: 'CI', on: ['pull_request'], ...more, jobs }, { aliasDuplicateObjects: false });
}

export function composite(steps, more = {}): string {
  const withShells = steps.map((step) => (step.run ? { shell: 'bash', ...step } : step));
  return YAML.stringify({ ...more, runs: { using: 'composite', steps: withShells } });
}

export function readJobs(text: string, files = {}) {
  return readCiJobs({ file: CI, read: (file) => ({ [CI]: text, ...files })[file] });
}

export async function readJob(steps, more = {}, files = {}) {
  return (await readJobs(workflow({ test: job(steps, more) }), files))[0];
}

/** What each step of a recipe runs or uses. */
export function stepsOf({ steps }): string[] {
  return steps.map((step) => step.uses ?? step.run);
}
