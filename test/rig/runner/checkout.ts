import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UnsupportedError, WorkflowError } from '../errors.js';
import type { Repository } from '../repository.js';
import type { Action, ActionCall } from './actions.js';
import { copyRepository } from './copy-repository.js';

type Git = (...args: string[]) => Promise<number>;

const modelledInputs = [
  'ref',
  'path',
  'fetch-depth',
  'persist-credentials',
  'token',
  'repository',
  'sparse-checkout',
  'filter',
];
const everything = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];

/** Stands in for actions/checkout, and leaves the same refs and the same credential in the clone. */
export const checkout: Action = {
  async main(call) {
    const { inputs, machine } = call;
    const unknown = Object.keys(inputs).find((name) => !modelledInputs.includes(name));
    if (unknown) throw new UnsupportedError(`the input '${unknown}' of actions/checkout`);
    const token = inputs.token ?? machine.tokens.github;
    if (token === '') throw new WorkflowError('Input required and not supplied: token');
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    machine.log.masks.add(credential);

    const folder = folderOf(call);
    if (!isInWorkspace(folder, call)) throw new WorkflowError(`Repository path '${folder}' is not under the workspace`);
    makeEmpty(folder);
    const sparse = sparsePaths(call);
    const name = inputs.repository || machine.host.repository.fullName;
    const repository = machine.host.site.find(name)?.repository;
    if (!repository) {
      copyRepository(machine.host, name, folder, sparse);
      return 0;
    }
    const git = gitIn(folder, call);
    const exitCode = await git('init', '--quiet', '--initial-branch=master');
    if (exitCode !== 0) return exitCode;
    appendFileSync(configFile(folder), configuration(repository, credential, call));
    const result =
      (sparse.length > 0 && (await git('sparse-checkout', 'set', ...sparse))) ||
      (await fetchAndSwitch(git, repository, call));
    if ((inputs['persist-credentials'] || 'true').toLowerCase() !== 'true') await removeCredential(call);
    return result;
  },
  post: { if: 'always()', run: removeCredential },
};

/** What `git remote add` and `git config` would write, without a process for each. */
function configuration({ url }: Repository, credential: string, { machine }: ActionCall): string {
  return `[remote "origin"]
\turl = ${url}
\tfetch = +refs/heads/*:refs/remotes/origin/*
[gc]
\tauto = 0
[http "${machine.host.origin}/"]
\textraheader = AUTHORIZATION: basic ${credential}
`;
}

function configFile(folder: string): string {
  return join(folder, '.git', 'config');
}

async function fetchAndSwitch(git: Git, repository: Repository, call: ActionCall): Promise<number> {
  const { inputs, machine } = call;
  const depth = Number(inputs['fetch-depth'] || 1);
  const shallow = depth > 0 ? [`--depth=${depth}`] : [];
  const filter = inputs.filter || (sparsePaths(call).length > 0 && 'blob:none');
  const options = filter ? [...shallow, `--filter=${filter}`] : shallow;
  const fetch = (...refspecs: string[]) => git('fetch', '--quiet', '--no-tags', ...options, 'origin', ...refspecs);
  const switchTo = (...target: string[]) => git('checkout', '--quiet', '--force', ...target);
  const switchToBranch = (name: string) => switchTo('-B', name, `refs/remotes/origin/${name}`);
  if (depth === 0) {
    const exitCode = await fetch(...everything);
    if (exitCode !== 0) return exitCode;
  }

  const ref = inputs.ref || (repository === machine.host.repository ? undefined : repository.defaultBranch);
  if (!ref) {
    // The commit that triggered the run, even if the branch has moved since.
    const { ref: triggering, sha } = machine.assignment.run.trigger;
    if (!triggering.startsWith('refs/heads/')) {
      const local = triggering.replace('refs/pull/', 'refs/remotes/pull/');
      return (await fetch(`+${sha}:${local}`)) || switchTo(local);
    }
    const branch = triggering.replace('refs/heads/', '');
    return (await fetch(`+${sha}:refs/remotes/origin/${branch}`)) || switchToBranch(branch);
  }
  if (/^[0-9a-f]{40}$/.test(ref)) return (await fetch(ref)) || switchTo(ref);
  const branch = ref.replace(/^refs\/heads\//, '');
  if (await repository.head(branch)) {
    return (await fetch(`+refs/heads/${branch}:refs/remotes/origin/${branch}`)) || switchToBranch(branch);
  }
  const other = ref.startsWith('refs/') ? ref : `refs/tags/${ref}`;
  return (await fetch(`+${other}:${other}`)) || switchTo(other);
}

/** Never fails the job, since the credential may be gone already. */
async function removeCredential(call: ActionCall): Promise<number> {
  const folder = folderOf(call);
  const file = configFile(folder);
  const hasCredential = isInWorkspace(folder, call) && existsSync(file) && readFileSync(file).includes('extraheader');
  if (hasCredential) await gitIn(folder, call)('config', '--unset-all', credentialKey(call));
  return 0;
}

function sparsePaths({ inputs }: ActionCall): string[] {
  return (inputs['sparse-checkout'] ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function credentialKey({ machine }: ActionCall): string {
  return `http.${machine.host.origin}/.extraheader`;
}

function folderOf({ inputs, machine }: ActionCall): string {
  return resolve(machine.workspace, inputs.path ?? '');
}

function isInWorkspace(folder: string, { machine }: ActionCall): boolean {
  return `${folder}/`.startsWith(`${machine.workspace}/`);
}

function makeEmpty(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
}

function gitIn(cwd: string, { exec }: ActionCall): Git {
  return (...args) => exec(['git', ...args], { cwd, env: { GIT_TERMINAL_PROMPT: '0', GIT_LFS_SKIP_SMUDGE: '1' } });
}
