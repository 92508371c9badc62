import path from 'node:path';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import type { CiJob, Json, ReadFile } from './ci-job.js';
import { findJob, findSteps } from './find-job.js';
import { readCiJobs } from './read-jobs.js';

/** Finds what a person has named, or says what they may have meant. */

export const WORKFLOWS = '.github/workflows';

export interface WorkflowFiles {
  /** The paths of a folder's files, from the top of the repository. */
  list: (folder: string) => Promise<string[]> | string[];
  read: ReadFile;
}

/** The jobs of the workflow with this path, file name or `name`. */
export async function chooseWorkflow(wanted: string, { list, read }: WorkflowFiles): Promise<CiJob[]> {
  const files = (await list(WORKFLOWS)).filter((file) => /\.ya?ml$/.test(file)).sort();
  const file = files.find((each) => each === path.posix.normalize(wanted) || path.posix.basename(each) === wanted);
  if (file) return readCiJobs({ file, read });

  const names = files.map((each) => (wanted.includes('/') ? each : path.posix.basename(each)));
  for (const each of files) {
    // A fault in one workflow must not hide another.
    const jobs = await readCiJobs({ file: each, read }).catch((error) =>
      error instanceof UserError ? [] : Promise.reject(error),
    );
    if (jobs[0]?.workflowName === wanted) return jobs;
    if (jobs[0] && jobs[0].workflowName !== each) names.push(jobs[0].workflowName);
  }
  const known =
    files.length > 0 ? `It has ${quoted(files.map((each) => path.posix.basename(each)))}.` : 'It is empty or missing.';
  throw new UserError(`There is no workflow "${wanted}" in ${WORKFLOWS}. ${didYouMean(wanted, names, known)}`);
}

export interface JobChoice {
  /** Its id, or its name with or without a leg's values. */
  job: string;
  /** A value of an object is named by its path, as in `target.os`. */
  matrix?: Record<string, string>;
  step?: string;
}

/** Of the legs that fit, the first on Linux. */
export function chooseJob(jobs: CiJob[], { job: wanted, matrix = {}, step }: JobChoice): CiJob {
  const file = jobs[0]?.workflow ?? 'The workflow';
  const shown = findJob(jobs, wanted, step);
  const candidates = [
    jobs.filter(({ name }) => name === wanted),
    jobs.filter(({ id, name }) => id === wanted || id.startsWith(`${wanted}/`) || name.startsWith(`${wanted} (`)),
    shown ? [shown] : [],
  ];
  let legs = candidates.find((list) => list.length > 0) ?? [];
  if (legs.length === 0) {
    const names = [...new Set(jobs.flatMap(({ id, name }) => [id, name]))];
    throw new UserError(
      `${file} has no job "${wanted}". ${didYouMean(wanted, names, `It has ${quoted(jobs.map(({ name }) => name))}.`)}`,
    );
  }
  for (const [key, value] of Object.entries(matrix)) legs = legsWith(legs, key, value, `${file}: The job "${wanted}"`);

  const fitting = step === undefined ? legs : legs.filter((leg) => findSteps(leg, { name: step }).length > 0);
  const chosen =
    fitting.find(({ linux, skipped }) => linux && !skipped) ?? fitting.find(({ linux }) => linux) ?? fitting[0];
  if (chosen) return chosen;
  const steps = legs[0]?.steps.flatMap(({ outer }) => outer?.name ?? []) ?? [];
  const known = steps.length > 0 ? `It has ${quoted(steps)}.` : 'Its steps are in another repository.';
  throw new UserError(`${file}: The job "${wanted}" has no step "${step}". ${didYouMean(step ?? '', steps, known)}`);
}

function legsWith(legs: CiJob[], key: string, value: string, subject: string): CiJob[] {
  const leaves = legs.map(({ matrix }) => new Map(leavesOf(matrix)));
  const values = leaves.flatMap((leg) => leg.get(key) ?? []);
  if (values.length === 0) {
    const keys = leaves.flatMap((leg) => [...leg.keys()]);
    const known = keys.length > 0 ? `It has ${quoted(keys)}.` : 'It has no matrix that its file spells out.';
    throw new UserError(`${subject} has no matrix key "${key}". ${didYouMean(key, keys, known)}`);
  }
  if (!values.includes(value)) {
    // Any version is a near miss of any other, so numbers are listed.
    const known = `It has ${quoted(values)}.`;
    throw new UserError(
      `${subject} has no leg whose ${key} is "${value}". ${/^\d/.test(value) ? known : didYouMean(value, values, known)}`,
    );
  }
  return legs.filter((_, index) => leaves[index]?.get(key) === value);
}

export function leavesOf(value: Json, key = ''): [key: string, value: string][] {
  if (typeof value !== 'object' || value === null) return [[key, String(value ?? '')]];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, key ? `${key}.${name}` : name));
}

function quoted(names: string[]): string {
  return listSome(
    [...new Set(names)].map((name) => `"${name}"`),
    12,
  );
}
