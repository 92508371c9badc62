import fs from 'node:fs';
import path from 'node:path';
import type { JobCheckout } from '../../engine/job-checkout.js';
import type { Handle } from '../../engine/stores/artifacts.js';
import { BUNDLE_FILE } from '../../engine/stores/checkpoint.js';
import { completeCheckout } from '../../workspace/git/complete-checkout.js';
import { Git } from '../../workspace/git/git.js';
import { withoutLfsFilter } from '../../workspace/git/lfs-filter.js';
import { importLfsObjects } from '../../workspace/git/lfs-transfer.js';
import type { Counts } from './counts.js';
import { runScenarios, type ScenarioOptions } from './run-scenarios.js';

interface UploadedProjectOptions extends Omit<ScenarioOptions, 'project'> {
  /** What the relative addresses of the project's submodules start from. */
  projectUrl?: string;
}

/** The second of the holdout repository's three jobs. Only this job runs the project's code, so it has no token. */
export async function runOnUploadedProject(
  { store, scratch }: Omit<JobCheckout, 'git'>,
  source: Handle,
  { projectUrl, ...options }: UploadedProjectOptions,
): Promise<Counts> {
  await store.download(source, scratch, Number.POSITIVE_INFINITY);
  const git = await emptyRepository(scratch);
  await git.run(['fetch', '--quiet', path.join(scratch, BUNDLE_FILE), 'refs/baton/source']);
  await withoutLfsFilter(git).run(['checkout', '--quiet', '--detach', 'FETCH_HEAD']);
  await importLfsObjects(git, scratch);
  const withOrigin = git.withSettings(projectUrl ? [`remote.origin.url=${projectUrl}`] : []);
  await completeCheckout(
    withOrigin.withUpstream({ serverUrl: projectUrl && new URL(projectUrl).origin, onWarning: options.log }),
  );
  return runScenarios({ ...options, project: git.top });
}

export async function emptyRepository(scratch: string): Promise<Git> {
  const git = new Git(fs.mkdtempSync(path.join(scratch, 'project-')));
  await git.run(['init', '--quiet', '--template=']);
  return git;
}
