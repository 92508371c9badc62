import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import YAML from 'yaml';
import { type GitHubOptions, startGitHub } from '../rig/index.js';
import { WORKFLOW } from './actions.js';
import { playbook, type Sketch } from './playbooks.js';
import { Project, repository } from './project.js';

/** The workflow that the docs tell people to copy, with other inputs, secrets or triggers. */
export function shippedWorkflow({ on = {}, inputs = {}, secrets = {} } = {}): string {
  const workflow = YAML.parse(readFileSync(join(repository, 'examples/fan-out', WORKFLOW), 'utf8'));
  Object.assign(workflow.on, on);
  if ('pull_request' in on) delete workflow.jobs.baton.if;
  Object.assign(workflow.jobs.baton.with, { 'per-job': 'auto' }, inputs);
  Object.assign(
    workflow.jobs.baton.secrets,
    Object.fromEntries(Object.keys(secrets).map((name) => [name, `\${{ secrets.${name.replaceAll('-', '_')} }}`])),
  );
  return YAML.stringify(workflow);
}

interface Options extends GitHubOptions {
  on?: object;
  inputs?: object;
  workflow?: string;
  files?: Record<string, string>;
}

/** A repository on the stand-in that has the workflow, and no playbook yet. Its people act through `owner`. */
export async function hostedRepository({ on, inputs, secrets = {}, workflow, files, ...options }: Options = {}) {
  const project = new Project({
    [WORKFLOW]: workflow ?? shippedWorkflow({ on, inputs, secrets }),
    'README.md': 'A project\n',
    ...files,
  });
  const github = await startGitHub({
    actions: { 'OWNER/baton': repository },
    secrets: Object.fromEntries(Object.entries(secrets).map(([name, value]) => [name.replaceAll('-', '_'), value])),
    ...options,
    env: { OUTSIDE: project.outside, ...options.env },
  });
  onTestFinished(() => github.close());
  await github.repository.push(project.root);

  const owner = github.user();
  const settle = async () => {
    await github.idle();
    return github.runs.at(-1)?.finished;
  };
  return {
    github,
    project,
    owner,
    settle,
    /** Each of these acts, waits until all is quiet, and returns the last workflow run. */
    push: (changes, how?) => owner.push(changes, how) && settle(),
    pushPlaybook: (sketch: Sketch, how?) => owner.push(playbook(sketch), how) && settle(),
    say: (body: string, user = owner, pull = github.pulls.at(-1)) => user.comment(pull, body) && settle(),
    reports: () =>
      github.comments.filter(({ body, user }) => body.startsWith('<!-- baton%2F') && user.login.endsWith('[bot]')),
    report() {
      return this.reports().at(-1)?.body;
    },
    status: (revision: string) => github.statuses.findLast(({ sha }) => sha === github.repository.resolve(revision)),
    file: (file: string, branch = 'baton/default') => github.repository.git('show', `${branch}:${file}`),
  };
}

export function logOf(run): string {
  return run.jobs.map((job) => job.log).join('\n');
}

export function summaryOf(run): string {
  return run.jobs.findLast((job) => job.summary)?.summary ?? '';
}

export function ranJobs(run): string[] {
  return run.jobs.filter((job) => job.conclusion !== 'skipped').map((job) => job.name.replace(/^baton \/ /, ''));
}
