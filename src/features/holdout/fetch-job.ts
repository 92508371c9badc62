import path from 'node:path';
import pRetry from 'p-retry';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { checkOut } from '../../engine/source-commit.js';
import type { Handle } from '../../engine/stores/artifacts.js';
import { BUNDLE_FILE } from '../../engine/stores/checkpoint.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { Repo } from '../../github/repo.js';
import { SkipRun } from '../../github/skip-run.js';
import { UserError } from '../../support/errors.js';
import { withFolder } from '../../support/files.js';
import { plural } from '../../support/text.js';
import { writeBundle } from '../../workspace/git/bundle.js';
import type { Git } from '../../workspace/git/git.js';
import { checkOutLfsFiles } from '../../workspace/git/lfs-checkout.js';
import { checkLfsUse, listAttributeFiles } from '../../workspace/git/lfs-filter.js';
import { exportLfsObjects } from '../../workspace/git/lfs-transfer.js';
import { commit, filesIn, treeOf, withFiles } from '../../workspace/git/objects.js';
import { fetchCommit, pushRef } from '../../workspace/git/refs.js';
import { specsToMirror } from './mirror-specs.js';
import { hasVerdict, ownPulls, postVerdict } from './post-verdict.js';
import { emptyRepository } from './run-job.js';
import { MIRROR, SCENARIOS } from './settings.js';

/** The first of the holdout repository's three jobs. It has a token for the project, and runs none of the project's code. */
export interface FetchJob extends Omit<JobCheckout, 'git'> {
  project: Repo;
  /** The environment in which git may fetch from the project. */
  projectCredentials: NodeJS.ProcessEnv;
  /** The holdout repository's own clone, and its default branch. */
  ownCheckout(): Promise<{ git: Git; branch?: string }>;
  /** Dispatches a workflow of the holdout repository. By default, the workflow that this job is in. */
  send(request: DispatchRequest, workflow?: string): Promise<void>;
  /** Called before the commit gets a pending verdict, so that the last job can clear it if this job fails. */
  onAccepted(commit: string): void;
}

/**
 * Uploads the requested commit of the project for the next job. Throws `SkipRun` after a request that needs no next job:
 * a request with `spec` mirrors specs, and a request with no commit asks for new verdicts.
 */
export async function fetchProject(job: FetchJob, request: DispatchRequest): Promise<Handle> {
  const { project, store, scratch } = job;
  const { commit: sha, spec, directory = '.' } = request;
  if (!sha) throw new SkipRun(await renewVerdicts(job));
  if (!/^[0-9a-f]{40,64}$/.test(sha)) throw new UserError('"commit" in the request must be a whole commit id.');
  if (spec) throw new SkipRun(await mirrorSpecs(job, await clone(job, sha), directory, spec));
  if (!(await ownPulls(project)).some(({ head }) => head.sha === sha))
    throw new SkipRun("That commit is not the head of an open pull request from the project's own repository.");

  job.onAccepted(sha);
  await postVerdict(project, sha, 'running');
  const git = await clone(job, sha);
  await downloadLfsFiles(git, project);
  const source = await commit(git, { tree: await treeOf(git, sha), parents: [] });
  return withFolder(scratch, async (folder) => {
    await writeBundle(git, path.join(folder, BUNDLE_FILE), { source }, []);
    await exportLfsObjects(git, folder, { tips: [source], known: [] });
    return store.upload(`baton-source-${sha}-${store.attempt}`, folder, true);
  });
}

async function renewVerdicts({ project, send }: FetchJob): Promise<string> {
  const commits = [];
  for (const sha of new Set((await ownPulls(project)).map(({ head }) => head.sha)))
    if (await hasVerdict(project, sha)) commits.push(sha);
  // Each commit gets its own workflow run, since code in one job could replace another job's artifact.
  for (const sha of commits) await send({ commit: sha });
  return `The scenarios run again on ${plural(commits.length, 'pull request')}.`;
}

async function mirrorSpecs(job: FetchJob, source: Git, directory: string, spec: string): Promise<string> {
  const wanted = specsToMirror(path.join(source.top, directory), `./${spec}`).map((file) =>
    path.posix.join(directory, file),
  );
  const copies = (await filesIn(source, 'HEAD', wanted)).map(({ file, bytes }) => ({
    file: `${MIRROR}/${file}`,
    bytes,
  }));
  if (copies.length === 0) return 'No spec there is ready.';

  const { git, branch } = await job.ownCheckout();
  const ref = `refs/heads/${branch}`;
  const push = async (): Promise<void> => {
    const from = await fetchCommit(git, ref);
    const before = await treeOf(git, from);
    const tree = await withFiles(git, before, copies);
    const message = `Mirror ${plural(copies.length, 'spec')}`;
    if (tree !== before)
      await pushRef(git, ref, { from, to: await commit(git, { tree, parents: [from], message, at: Date.now() }) });
  };
  await pRetry(push, { retries: 4, minTimeout: 200, randomize: true });
  await job.send({ playbook: SCENARIOS, automatic: true }, 'baton.yml');
  return `Mirrored ${plural(copies.length, 'spec')}.`;
}

/** The next job has no token. The server is named here, so that the pull request's `.lfsconfig` cannot name another. */
async function downloadLfsFiles(git: Git, { url }: Repo): Promise<void> {
  if (!(await checkLfsUse(git, await listAttributeFiles(git)))) return;
  await checkOutLfsFiles(git.withSettings([`remote.origin.url=${url}`, `lfs.url=${url}.git/info/lfs`]));
}

async function clone({ scratch, project, projectCredentials }: FetchJob, sha: string): Promise<Git> {
  const git = (await emptyRepository(scratch)).withCredentials(projectCredentials);
  await git.run(['fetch', '--quiet', '--depth=1', '--no-tags', project.url, sha]);
  await checkOut(git, sha);
  return git;
}
