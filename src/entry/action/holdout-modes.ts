import * as core from '@actions/core';
import { parseJson } from '../../core/journal/format.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { countsSchema, describeCounts } from '../../features/holdout/counts.js';
import { fetchProject } from '../../features/holdout/fetch-job.js';
import { postVerdict } from '../../features/holdout/post-verdict.js';
import { runOnUploadedProject } from '../../features/holdout/run-job.js';
import { HOLDOUT_FILE, readHoldoutSettings } from '../../features/holdout/settings.js';
import type { Repo } from '../../github/repo.js';
import { UserError } from '../../support/errors.js';
import { stopSignal } from '../../support/stop-signal.js';
import { send } from './handle-event.js';
import type { JobContext } from './job.js';
import { jobCheckoutOf } from './job.js';
import { findDefaultBranch } from './source.js';
import { taskEnvironment } from './task-environment.js';
import { credentials, openRepo } from './tokens.js';

export async function holdoutFetch(job: JobContext): Promise<void> {
  const { event, inputs, store, scratch } = job;
  if (!event.repository?.private)
    throw new UserError('This repository is public, so anyone can read the scenarios. Make it private.');
  const handle = await fetchProject(
    {
      store,
      scratch,
      project: await projectOf(job),
      projectCredentials: credentials(event, inputs.projectToken ?? ''),
      async ownCheckout() {
        const { git } = await jobCheckoutOf(job);
        return { git, branch: await findDefaultBranch(git, job) };
      },
      send: (request, workflow) => send(job, request, workflow),
      onAccepted: (commit) => core.setOutput('commit', commit),
    },
    inputs.request,
  );
  core.setOutput('journal', formatHandle(handle));
}

export async function holdoutRun(job: JobContext): Promise<void> {
  const { inputs, event, folder, log } = job;
  if (!inputs.journal) throw new UserError('"mode: holdout-run" needs the "journal" output of "mode: holdout-fetch".');
  const counts = await runOnUploadedProject(job, inputs.journal, {
    holdout: folder,
    projectUrl: `${event.serverUrl}/${readHoldoutSettings(folder).project}`,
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

function projectOf({ folder, inputs, event }: JobContext): Promise<Repo> {
  const { project } = readHoldoutSettings(folder);
  if (!project?.includes('/'))
    throw new UserError(`${HOLDOUT_FILE} must name the repository that is judged. Add "project: owner/name".`);
  if (!inputs.projectToken)
    throw new UserError(
      `"project-token" is empty. Give it a token for ${project} that reads contents, and writes statuses and pull requests.`,
    );
  return openRepo(event, project, inputs.projectToken);
}
