import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import pRetry from 'p-retry';
import { parseJson } from '../../core/journal/format.js';
import { withFolder } from '../../engine/job-checkout.js';
import { checkOut } from '../../engine/source.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { BUNDLE_FILE } from '../../engine/stores/checkpoint.js';
import { countsSchema, describeCounts } from '../../features/holdout/counts.js';
import { specsToMirror } from '../../features/holdout/mirror-specs.js';
import { hasVerdict, ownPulls, postVerdict } from '../../features/holdout/post-verdict.js';
import { runScenarios } from '../../features/holdout/run-scenarios.js';
import { HOLDOUT_FILE, MIRROR, readHoldoutSettings, SCENARIOS } from '../../features/holdout/settings.js';
import type { Repo } from '../../github/repo.js';
import { UserError } from '../../support/errors.js';
import { stopSignal } from '../../support/stop-signal.js';
import { plural } from '../../support/text.js';
import { writeBundle } from '../../workspace/git/bundle.js';
import { Git } from '../../workspace/git/git.js';
import { commit, filesIn, treeOf, withFiles } from '../../workspace/git/objects.js';
import { fetchCommit, pushRef } from '../../workspace/git/refs.js';
import { send } from './handle-event.js';
import { credentials, type JobContext, jobCheckoutOf, repoAt } from './job.js';
import { findDefaultBranch } from './source.js';
import { taskEnvironment } from './task-environment.js';
import { SkipRun } from './trigger.js';

/** The three jobs of the private repository. Only the middle one runs the project's code, and it alone has no token. */

/** Hands the project's commit to the next job. It also mirrors specs, and asks for new verdicts when the scenarios change. */
export async function holdoutFetch(job: JobContext): Promise<void> {
  const { event, inputs, store, scratch } = job;
  if (!event.repository?.private)
    throw new UserError('This repository is public, so anyone can read the scenarios. Make it private.');
  const project = await projectOf(job);
  const { commit: sha, spec, directory = '.' } = inputs.request;
  if (!sha) throw new SkipRun(await judgeAgain(job, project));
  if (!/^[0-9a-f]{40,64}$/.test(sha)) throw new UserError('"commit" in the request must be a whole commit id.');
  if (spec) throw new SkipRun(await mirror(job, await clone(job, project, sha), directory, spec));
  if (!(await ownPulls(project)).some(({ head }) => head.sha === sha))
    throw new SkipRun("That commit is not the head of an open pull request from the project's own repository.");

  core.setOutput('commit', sha);
  await postVerdict(project, sha, 'running');
  const git = await clone(job, project, sha);
  const handle = await withFolder(scratch, async (folder) => {
    await writeBundle(
      git,
      path.join(folder, BUNDLE_FILE),
      { source: await commit(git, { tree: await treeOf(git, sha), parents: [] }) },
      [],
    );
    return store.upload(`baton-source-${sha}-${store.attempt}`, folder, true);
  });
  core.setOutput('journal', formatHandle(handle));
}

export async function holdoutRun({ inputs, store, scratch, folder, log }: JobContext): Promise<void> {
  if (!inputs.journal) throw new UserError('"mode: holdout-run" needs the "journal" output of "mode: holdout-fetch".');
  await store.download(inputs.journal, scratch, Number.POSITIVE_INFINITY);
  const git = await emptyRepository(scratch);
  await git.run(['fetch', '--quiet', path.join(scratch, BUNDLE_FILE), 'refs/baton/source']);
  await git.run(['checkout', '--quiet', '--detach', 'FETCH_HEAD']);

  const counts = await runScenarios({
    holdout: folder,
    project: git.top,
    env: taskEnvironment(process.env),
    signal: stopSignal(),
    log: (text) => log.print(text),
  });
  core.setOutput('counts', JSON.stringify(counts));
  log.summary(`### ${describeCounts(counts)}\n`);
}

export async function holdoutReport(job: JobContext): Promise<void> {
  const { ref, counts } = job.inputs;
  if (!ref) throw new UserError('"mode: holdout-report" needs "ref": the "commit" output of "mode: holdout-fetch".');
  await postVerdict(await projectOf(job), ref, countsSchema.safeParse(parseJson(counts ?? '')).data ?? 'broken');
}

function projectOf({ folder, inputs }: JobContext): Promise<Repo> {
  const { project } = readHoldoutSettings(folder);
  if (!project?.includes('/'))
    throw new UserError(`${HOLDOUT_FILE} must name the repository that is judged. Add "project: owner/name".`);
  if (!inputs.projectToken)
    throw new UserError(
      `"project-token" is empty. Give it a token for ${project} that reads contents, and writes statuses and pull requests.`,
    );
  return repoAt(project, inputs.projectToken);
}

async function judgeAgain(job: JobContext, project: Repo): Promise<string> {
  const commits = [];
  for (const sha of new Set((await ownPulls(project)).map(({ head }) => head.sha)))
    if (await hasVerdict(project, sha)) commits.push(sha);
  // A workflow run each, since the code in one job could replace another's artifact.
  for (const sha of commits) await send(job, { commit: sha });
  return `The scenarios run again on ${plural(commits.length, 'pull request')}.`;
}

async function mirror(job: JobContext, source: Git, directory: string, spec: string): Promise<string> {
  const wanted = specsToMirror(path.join(source.top, directory), `./${spec}`).map((file) =>
    path.posix.join(directory, file),
  );
  const copies = (await filesIn(source, 'HEAD', wanted)).map(({ file, bytes }) => ({
    file: `${MIRROR}/${file}`,
    bytes,
  }));
  if (copies.length === 0) return 'No spec there is ready.';

  const { git } = await jobCheckoutOf(job);
  const ref = `refs/heads/${await findDefaultBranch(git, job)}`;
  const push = async (): Promise<void> => {
    const from = await fetchCommit(git, ref);
    const before = await treeOf(git, from);
    const tree = await withFiles(git, before, copies);
    const message = `Mirror ${plural(copies.length, 'spec')}`;
    if (tree !== before)
      await pushRef(git, ref, { from, to: await commit(git, { tree, parents: [from], message, at: Date.now() }) });
  };
  await pRetry(push, { retries: 4, minTimeout: 200, randomize: true });
  await send(job, { playbook: SCENARIOS, automatic: true }, 'baton.yml');
  return `Mirrored ${plural(copies.length, 'spec')}.`;
}

async function clone({ scratch, inputs }: JobContext, { url }: Repo, sha: string): Promise<Git> {
  const git = (await emptyRepository(scratch)).withCredentials(credentials(inputs.projectToken ?? ''));
  await git.run(['fetch', '--quiet', '--depth=1', '--no-tags', url, sha]);
  await checkOut(git, sha);
  return git;
}

async function emptyRepository(scratch: string): Promise<Git> {
  const git = new Git(fs.mkdtempSync(path.join(scratch, 'project-')));
  await git.run(['init', '--quiet', '--template=']);
  return git;
}
