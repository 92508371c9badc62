import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Host } from '../../engine/engine.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { githubFeatures } from '../../features/github-features.js';
import { ActionsArtifactStore } from '../../github/artifact-store.js';
import type { PublishingJob } from '../../github/publish/publishing-job.js';
import type { Repo } from '../../github/repo.js';
import { runUrl } from '../../github/workflows.js';
import { UserError } from '../../support/errors.js';
import { convergeBin } from '../../support/install-paths.js';
import { couldBeSecret, secretsIn } from '../../support/secrets/find.js';
import { stopSignal } from '../../support/stop-signal.js';
import { withoutRepeats } from '../../support/without-repeats.js';
import { Git } from '../../workspace/git/git.js';
import { holdoutDispatcher } from './dispatch-holdout.js';
import { readEvent, type WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { JobLog } from './log.js';
import { readReplay } from './replay/progress.js';
import { taskEnvironment } from './task-environment.js';
import { credentials, openRepo } from './tokens.js';

/** What every mode of the Action starts from. */
export interface JobContext extends Omit<JobCheckout, 'git'>, PublishingJob {
  inputs: Inputs;
  log: JobLog;
  /** Where `working-directory` points. */
  folder: string;
  /** Absent if the workspace holds no repository. */
  git?: Git;
  event: WorkflowEvent;
}

export function makeScratch(): string {
  const scratch = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'baton-'));
  core.saveState('scratch', scratch);
  return scratch;
}

export async function openJob(inputs: Inputs, log: JobLog, scratch: string): Promise<JobContext> {
  const event = await readEvent();
  const folder = path.resolve(process.env.GITHUB_WORKSPACE ?? '.', inputs.workingDirectory);
  if (!fs.existsSync(folder))
    throw new UserError(
      `There is no folder ${inputs.workingDirectory}. Check out the repository first, or correct "working-directory".`,
    );

  const { token } = inputs;
  const store = new ActionsArtifactStore({
    run: String(event.runId),
    attempt: event.attempt,
    repository: event.repositoryName,
    token,
    scratch,
  });
  const git = (await Git.find(folder))?.withCredentials(credentials(event, inputs.publishToken)).withUpstream({
    serverUrl: event.serverUrl,
    job: [event.runId, event.attempt, process.env.GITHUB_JOB, inputs.job].join(' '),
    onWarning: withoutRepeats((message) => log.warn(message)),
  });
  const repo = async (as?: 'publisher'): Promise<Repo> => {
    const used = as ? inputs.publishToken : token;
    if (!used)
      throw new UserError(
        'This needs "github-token", which is empty. Pass one, or set "publish: none" and leave out "continue".',
      );
    return openRepo(event, event.repositoryName, used);
  };
  const { directory } = inputs.request;
  const inside =
    directory && git && !inputs.mode.startsWith('holdout') ? path.join(git.top, directory) : fs.realpathSync(folder);
  return {
    inputs,
    log,
    store,
    scratch,
    git,
    repo,
    event,
    folder: inside,
    publish: inputs.publish,
    isSingleJob: inputs.mode === 'run',
    runUrl: runUrl({ url: `${event.serverUrl}/${event.repositoryName}` }, event.runId),
    startsCi: inputs.publishToken !== token || !token.startsWith('ghs_'),
    features: githubFeatures(holdoutDispatcher(inputs, event)),
  };
}

export async function jobCheckoutOf({ git, store, scratch, inputs }: JobContext): Promise<JobCheckout> {
  if (!git)
    throw new UserError(`"mode: ${inputs.mode}" needs the repository. Add an actions/checkout step before this one.`);
  await git.requireVersion();
  return { git, store, scratch };
}

/**
 * The tasks' environment, and the secrets to redact. Tasks do not inherit the job's tokens, but could still find them.
 */
export function secretsOf({ inputs }: JobContext): Pick<Host, 'env' | 'secrets'> {
  const given = Object.values(inputs.env).filter(couldBeSecret);
  return {
    env: { ...taskEnvironment(process.env), ...inputs.env },
    secrets: [inputs.token, ...given, ...secretsIn(process.env)],
  };
}

export function hostOf(job: JobContext): Host {
  const { inputs, log, scratch } = job;
  const { env, secrets } = secretsOf(job);
  const replayed = readReplay(env);
  return {
    env: { ...replayed.env, ...inputs.env },
    secrets,
    toolFolder: path.join(process.env.RUNNER_TOOL_CACHE ?? scratch, 'baton'),
    runner: { givenVariables: Object.keys(inputs.env), replay: replayed.replay },
    signal: stopSignal(),
    convergeBin: convergeBin(),
    agentCommand: inputs.agentCommand,
    onOutput: (source, text) => log.output(source, text),
  };
}
