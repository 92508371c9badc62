import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { UserError } from '../errors.js';
import type { Host } from '../execute/engine.js';
import { convergeBin, stopSignal } from '../host.js';
import type { Site } from '../rounds/site.js';
import { Git } from '../workspace/git.js';
import { taskEnvironment } from './environment.js';
import type { Inputs } from './inputs.js';
import type { JobLog } from './log.js';
import { ActionsStore } from './store.js';

/** What every mode of the Action starts from. */
export interface JobContext extends Omit<Site, 'git'> {
  inputs: Inputs;
  log: JobLog;
  /** Where `working-directory` points. */
  folder: string;
  /** Absent if the workspace holds no repository. */
  git?: Git;
}

const SCRATCH_STATE = 'scratch';

/** The scratch folder that the main step left, if this is the post step. */
export function earlierScratch(): string | undefined {
  return core.getState(SCRATCH_STATE) || undefined;
}

export function makeScratch(): string {
  const scratch = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'baton-'));
  core.saveState(SCRATCH_STATE, scratch);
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
  const store = new ActionsStore({
    run: GITHUB_RUN_ID,
    attempt: Number(GITHUB_RUN_ATTEMPT),
    repository: GITHUB_REPOSITORY,
    token,
    scratch,
  });
  const git = (await Git.find(folder))?.withCredentials(credentials(token));
  return { inputs, log, store, scratch, git, folder: fs.realpathSync(folder) };
}

export async function siteOf({ git, store, scratch, inputs }: JobContext): Promise<Site> {
  if (!git)
    throw new UserError(`"mode: ${inputs.mode}" needs the repository. Add an actions/checkout step before this one.`);
  await git.requireVersion();
  return { git, store, scratch };
}

export function hostOf({ inputs, log }: JobContext): Host {
  return {
    env: taskEnvironment(process.env),
    signal: stopSignal(),
    convergeBin: convergeBin(),
    agentCommand: inputs.agentCommand,
    onOutput: (source, text) => log.output(source, text),
  };
}

/** The token goes to git in its environment, for this server only, and so is never on a command line or on disk. */
function credentials(token: string): NodeJS.ProcessEnv {
  if (!token) return {};
  const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
  core.setSecret(basic);
  const key = `http.${process.env.GITHUB_SERVER_URL ?? 'https://github.com'}/.extraheader`;
  // The empty value drops a header that actions/checkout has left, since two are refused.
  return {
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: '',
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${basic}`,
  };
}
