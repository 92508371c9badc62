import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Host } from '../../engine/engine.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { ActionsArtifactStore } from '../../github/artifact-store.js';
import type { Repo } from '../../github/repo.js';
import { UserError } from '../../support/errors.js';
import { convergeBin } from '../../support/install-paths.js';
import { couldBeSecret, secretsIn } from '../../support/secrets/find.js';
import { stopSignal } from '../../support/stop-signal.js';
import { Git } from '../../workspace/git/git.js';
import { readEvent, type WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { JobLog } from './log.js';
import { taskEnvironment } from './task-environment.js';

/** What every mode of the Action starts from. */
export interface JobContext extends Omit<JobCheckout, 'git'> {
  inputs: Inputs;
  log: JobLog;
  /** Where `working-directory` points. */
  folder: string;
  /** Absent if the workspace holds no repository. */
  git?: Git;
  event: WorkflowEvent;
  /** The repository on GitHub, as `github-token` and as `publish-token`. The client loads only if it is used. */
  repo(as?: 'publisher'): Promise<Repo>;
}

export function makeScratch(): string {
  const scratch = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'baton-'));
  core.saveState('scratch', scratch);
  return scratch;
}

export async function openJob(inputs: Inputs, log: JobLog, scratch: string): Promise<JobContext> {
  const { GITHUB_WORKSPACE = '.', GITHUB_RUN_ID = '0', GITHUB_RUN_ATTEMPT = '1', GITHUB_REPOSITORY = '' } = process.env;
  const folder = path.resolve(GITHUB_WORKSPACE, inputs.workingDirectory);
  if (!fs.existsSync(folder))
    throw new UserError(
      `There is no folder ${inputs.workingDirectory}. Check out the repository first, or correct "working-directory".`,
    );

  const { token } = inputs;
  const store = new ActionsArtifactStore({
    run: GITHUB_RUN_ID,
    attempt: Number(GITHUB_RUN_ATTEMPT),
    repository: GITHUB_REPOSITORY,
    token,
    scratch,
  });
  const git = (await Git.find(folder))?.withCredentials(credentials(inputs.publishToken));
  const repo = async (as?: 'publisher'): Promise<Repo> => {
    const used = as ? inputs.publishToken : token;
    if (!used)
      throw new UserError(
        'This needs "github-token", which is empty. Pass one, or set "publish: none" and leave out "continue".',
      );
    return repoAt(GITHUB_REPOSITORY, used);
  };
  const { directory } = inputs.request;
  const inside =
    directory && git && !inputs.mode.startsWith('holdout') ? path.join(git.top, directory) : fs.realpathSync(folder);
  return { inputs, log, store, scratch, git, repo, event: readEvent(), folder: inside };
}

export async function repoAt(fullName: string, token: string): Promise<Repo> {
  const [owner = '', repo = ''] = fullName.split('/');
  const api = (await import('../../github/client.js')).createClient(token, process.env.GITHUB_API_URL);
  return { api, at: { owner, repo }, url: repositoryUrl(fullName) };
}

export function repositoryUrl(fullName = process.env.GITHUB_REPOSITORY): string {
  return `${process.env.GITHUB_SERVER_URL ?? 'https://github.com'}/${fullName}`;
}

export async function jobCheckoutOf({ git, store, scratch, inputs }: JobContext): Promise<JobCheckout> {
  if (!git)
    throw new UserError(`"mode: ${inputs.mode}" needs the repository. Add an actions/checkout step before this one.`);
  await git.requireVersion();
  return { git, store, scratch };
}

/** The job's own tokens, which tasks do not inherit but can still find. */
export function secretsOf({ inputs }: JobContext): Pick<Host, 'env' | 'secrets'> {
  const given = Object.values(inputs.env).filter(couldBeSecret);
  return {
    env: { ...taskEnvironment(process.env), ...inputs.env },
    secrets: [inputs.token, ...given, ...secretsIn(process.env)],
  };
}

export function hostOf(job: JobContext): Host {
  const { inputs, log, scratch } = job;
  return {
    ...secretsOf(job),
    toolFolder: path.join(process.env.RUNNER_TOOL_CACHE ?? scratch, 'baton'),
    signal: stopSignal(),
    convergeBin: convergeBin(),
    agentCommand: inputs.agentCommand,
    onOutput: (source, text) => log.output(source, text),
  };
}

/** The token goes to git in its environment, for GitHub's own hosts only, so it is never on a command line or on disk. */
export function credentials(token: string): NodeJS.ProcessEnv {
  if (!token) return {};
  const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
  core.setSecret(basic);
  const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_API_URL = GITHUB_SERVER_URL } = process.env;
  const settings = [GITHUB_SERVER_URL, GITHUB_API_URL].flatMap((url) =>
    // The empty value drops a header that actions/checkout has left, since two are refused.
    ['', `AUTHORIZATION: basic ${basic}`].map((value) => [`http.${new URL(url).origin}/.extraheader`, value]),
  );
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(settings.length) };
}
