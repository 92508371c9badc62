import { sign } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { getOctokit } from '@actions/github';
import { execaSync } from 'execa';
import { onTestFinished } from 'vitest';
import {
  type App,
  type GitHubOptions,
  type HostedRepository,
  type Job,
  type Run,
  type RunOptions,
  type Strings,
  startGitHub,
} from './index.js';
import { listen } from './server/http.js';

// Set-up that the rig's own tests share.

export const fixtures = join(import.meta.dirname, 'fixtures');
export const workflowPath = '.github/workflows/test.yml';

/** A script that says so and then waits until it is killed. */
export const block = 'echo blocked; exec tail -f /dev/null';

export function folderWith(files: Strings): string {
  const folder = mkdtempSync(join(tmpdir(), 'baton-rig-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function makeFifo(): string {
  const path = join(folderWith({}), 'fifo');
  execaSync('mkfifo', [path]);
  return path;
}

/** A workflow that runs on push, with `runs-on` filled in. JSON is YAML. */
export function workflowOf(jobs: Record<string, object>, rest: object = {}): string {
  const complete = Object.entries(jobs).map(([id, job]) => [
    id,
    'uses' in job ? job : { 'runs-on': 'ubuntu-latest', ...job },
  ]);
  return JSON.stringify({ on: 'push', ...rest, jobs: Object.fromEntries(complete) }, null, 2);
}

export function scripts(...lines: string[]): { steps: object[] } {
  return { steps: lines.map((run) => ({ run })) };
}

/** Starts a stand-in whose repository has the workflow, and in which `rig/fixtures` holds the fixture actions. */
export async function setUp(workflow: string, { files, ...options }: GitHubOptions & { files?: Strings } = {}) {
  const github = await startGitHub({ actions: { 'rig/fixtures': fixtures }, ...options });
  onTestFinished(() => github.close());
  const folder = folderWith({ [workflowPath]: workflow, ...files });
  const sha = await github.repository.push(folder);
  return {
    github,
    folder,
    sha,
    run: (runOptions?: RunOptions) => github.runWorkflow(workflowPath, runOptions),
    start: (runOptions?: RunOptions) => github.startWorkflow(workflowPath, runOptions),
  };
}

export const repo = { owner: 'octocat', repo: 'project' };

export function clientOf(github: HostedRepository, token = github.actionsToken()) {
  // With the global `fetch`, the client looks for no proxy.
  return getOctokit(token, { baseUrl: github.apiUrl, request: { fetch } });
}

export function jwtOf({ id, privateKey }: App, lifetime = 540): string {
  const now = Math.floor(Date.now() / 1000);
  const parts = [{ alg: 'RS256' }, { iss: id, iat: now - 30, exp: now + lifetime }];
  const text = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return `${text}.${sign('sha256', Buffer.from(text), privateKey).toString('base64url')}`;
}

/** Gives the app a server that accepts every webhook. Returns a function that lists the payloads of an event so far. */
export async function receiveWebhooks({ webhooks }: App) {
  const server = await listen();
  onTestFinished(() => server.close());
  server.serve([{ method: 'POST', path: /^\/$/, handle: () => ({ status: 200 }) }]);
  webhooks.deliverTo(server.origin);
  return (name: string) => webhooks.deliveries.filter(({ event }) => event === name).map(({ payload }) => payload);
}

export async function runJobs(jobs: Record<string, object>, options?: RunOptions): Promise<Run> {
  return (await setUp(workflowOf(jobs))).run(options);
}

export async function runJob(job: object, options?: RunOptions): Promise<Job> {
  return jobOf(await runJobs({ job }, options), 'job');
}

export function jobOf(run: Run, name: string): Job {
  const job = run.jobs.find((candidate) => candidate.name === name);
  if (!job) throw new Error(`The run has no job '${name}'`);
  return job;
}

export function conclusions(run: Run): Strings {
  return Object.fromEntries(run.jobs.map(({ name, conclusion }) => [name, conclusion]));
}

/** The log without the runner's own marks. */
export function printed({ log }: Job): string[] {
  return log.split('\n').filter((line) => !line.startsWith('##['));
}

/** A killed orphan stays in the table until something reaps it, but has no command line. */
export function isRunning(pid: number): boolean {
  try {
    return readFileSync(`/proc/${pid}/cmdline`).length > 0;
  } catch {
    return false;
  }
}
