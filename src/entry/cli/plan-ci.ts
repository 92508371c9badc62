import fs from 'node:fs';
import path from 'node:path';
import { chooseJob, chooseWorkflow, WORKFLOWS } from '../../features/recipe/choose.js';
import type { CiJob } from '../../features/recipe/ci-job.js';
import { localFiles } from '../../features/recipe/local-files.js';
import { listJobs, outlineJob, renderJob, renderJobs } from '../../features/recipe/outline-job.js';
import { readCiJobs } from '../../features/recipe/read-jobs.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { UserError } from '../../support/errors.js';
import type { PlanOptions } from './options.js';
import { EXIT, type Output } from './output.js';

export async function planCi({ ci, job, step, matrix, dir, playbook }: PlanOptions, output: Output): Promise<number> {
  if (ci === undefined) throw new UserError('--job, --matrix and --step need a workflow. Name it with --ci.');
  if (playbook !== undefined) throw new UserError('Name a playbook or --ci, not both.');
  if (job === undefined && (step ?? matrix)) throw new UserError('--matrix and --step need a job. Name it with --job.');

  const jobs = await readWorkflow(ci, dir);
  if (job === undefined) output.result({ jobs: listJobs(jobs) }, renderJobs(jobs, output.colors));
  else {
    const outline = outlineJob(chooseJob(jobs, { job, matrix, step }), step);
    output.result(outline, renderJob(outline, output.colors));
  }
  return EXIT.passed;
}

/** A path may be relative to `--dir` or to here. Anything else is looked for among the repository's workflows. */
function readWorkflow(wanted: string, dir: string): Promise<CiJob[]> {
  const root = findProjectRoot(path.resolve(dir));
  const found = [dir, '.']
    .map((from) => path.resolve(from, wanted))
    .find((file) => /\.ya?ml$/.test(file) && fs.existsSync(file));
  if (!found) return chooseWorkflow(wanted, localFiles(topAbove(root) ?? root));
  const file = path.join(fs.realpathSync(path.dirname(found)), path.basename(found));
  const top = topAbove(path.dirname(file)) ?? (file.startsWith(root + path.sep) ? root : path.dirname(file));
  return readCiJobs({ file: path.relative(top, file), read: localFiles(top).read });
}

/** A workflow's paths are from the top of its repository, which may be above the project. */
function topAbove(folder: string): string | undefined {
  if ([WORKFLOWS, '.git'].some((marker) => fs.existsSync(path.join(folder, marker)))) return folder;
  return folder === path.dirname(folder) ? undefined : topAbove(path.dirname(folder));
}
