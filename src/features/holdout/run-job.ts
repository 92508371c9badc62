import fs from 'node:fs';
import path from 'node:path';
import type { JobCheckout } from '../../engine/job-checkout.js';
import type { Handle } from '../../engine/stores/artifacts.js';
import { BUNDLE_FILE } from '../../engine/stores/checkpoint.js';
import { Git } from '../../workspace/git/git.js';
import type { Counts } from './counts.js';
import { runScenarios, type ScenarioOptions } from './run-scenarios.js';

/** The second of the holdout repository's three jobs. Only this job runs the project's code, so it has no token. */
export async function runOnUploadedProject(
  { store, scratch }: Omit<JobCheckout, 'git'>,
  source: Handle,
  options: Omit<ScenarioOptions, 'project'>,
): Promise<Counts> {
  await store.download(source, scratch, Number.POSITIVE_INFINITY);
  const git = await emptyRepository(scratch);
  await git.run(['fetch', '--quiet', path.join(scratch, BUNDLE_FILE), 'refs/baton/source']);
  await git.run(['checkout', '--quiet', '--detach', 'FETCH_HEAD']);
  return runScenarios({ ...options, project: git.top });
}

export async function emptyRepository(scratch: string): Promise<Git> {
  const git = new Git(fs.mkdtempSync(path.join(scratch, 'project-')));
  await git.run(['init', '--quiet', '--template=']);
  return git;
}
