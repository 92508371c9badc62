import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../../support/files.js';
import { appendConfig, parseSetting, type Setting } from './config-file.js';
import { type Git, GitError } from './git.js';
import { readIndex, SUBMODULE_MODE } from './index-entries.js';
import { gitFolderOf, headOf } from './inner-repositories.js';
import { withoutLfsFilter } from './lfs-filter.js';
import { resolveSubmoduleUrl, UNTRUSTED_URL, urlsToTry } from './submodule-urls.js';

export interface Submodule {
  name: string;
  /** From the top of the repository that holds it. */
  folder: string;
  commit: string;
  url: string;
  isShallow: boolean;
}

/** In a submodule's git folder, this file names the job that checked the submodule out. */
const JOB_FILE = 'baton-job';
const FETCH = ['fetch', '--quiet', '--no-recurse-submodules'];

function hasGitmodules(git: Git): boolean {
  return fs.existsSync(path.join(git.top, '.gitmodules'));
}

export function isCheckedOut(git: Git, folder: string): boolean {
  return fs.existsSync(path.join(git.top, folder, '.git'));
}

/** The commit of each gitlink in the index, by folder. */
async function listGitlinks(git: Git): Promise<Map<string, string>> {
  return new Map(
    [...(await readIndex(git))].flatMap(([folder, { mode, id }]) => (mode === SUBMODULE_MODE ? [[folder, id]] : [])),
  );
}

/** The submodules of the index that `git submodule update --init` would check out. */
export async function listSubmodules(git: Git): Promise<Submodule[]> {
  const gitlinks = hasGitmodules(git) ? await listGitlinks(git) : new Map<string, string>();
  if (gitlinks.size === 0) return [];
  const read = async (at: Git, ...source: string[]): Promise<Setting[]> => {
    const entries = await at.maybe([
      'config',
      ...source,
      '-z',
      '--get-regexp',
      '^(submodule\\.|remote\\.origin\\.url$)',
    ]);
    return (entries ?? '').split('\0').filter(Boolean).map(parseSetting);
  };
  const { localCopy } = git.upstream;
  const declared = await read(git, '--file=.gitmodules', '--no-includes');
  // The `origin` of an isolated job is the user's folder, so the user's configuration says where submodules are.
  const configured = await read(localCopy ?? git);
  const settings = new Map([...declared, ...configured]);
  const base = baseUrl(localCopy ?? git, new Map(configured).get('remote.origin.url'));

  return declared.flatMap(([key, folder]) => {
    const [, name] = /^submodule\.(.+)\.path$/.exec(key) ?? [];
    const [url, update, shallow] = ['url', 'update', 'shallow'].map((each) =>
      settings.get(`submodule.${name}.${each}`),
    );
    const commit = gitlinks.get(folder);
    const isUsed = update !== 'none' || (localCopy !== undefined && isCheckedOut(localCopy, folder));
    // A sparse checkout has no folder for a submodule that it leaves out.
    const isFolder = tryRead(() => fs.lstatSync(path.join(git.top, folder)).isDirectory());
    if (!name || !url || !commit || !isUsed || !isFolder) return [];
    return { name, folder, commit, url: resolveSubmoduleUrl(url, base), isShallow: shallow === 'true' };
  });
}

/** What a repository's relative submodule URLs start from. */
function baseUrl({ top }: Git, origin = '.'): string {
  return /^[^/]*:/.test(origin) ? origin : path.resolve(top, origin);
}

/**
 * Git resolves a relative URL against `remote.origin.url`, which in a local clone is the user's folder. This gives the
 * clone the user's own URL, so that `git submodule add` and `sync` work in it. Fetches and pushes still go to the folder.
 */
export async function adoptBaseUrl(clone: Git, user: Git): Promise<void> {
  const gitmodules = tryRead(() => fs.readFileSync(path.join(clone.top, '.gitmodules'), 'utf8')) ?? '';
  if (!/^\s*url\s*=\s*"?\.\.?\//im.test(gitmodules)) return;
  // The final slash keeps the rewriting away from other repositories whose names begin the same.
  const url = baseUrl(user, await user.maybe(['config', 'remote.origin.url'])).replace(/\/?$/, '/');
  await clone.run(['config', 'remote.origin.url', url]);
  appendConfig(path.join(await clone.commonFolder(), 'config'), [
    [`url.${user.top}/.insteadOf`, url],
    ['remote.origin.pushurl', user.top],
  ]);
}

/**
 * Checks out a submodule in git's usual layout, so that `git submodule` works on it afterwards. One that is at its commit
 * already stays as it is, with whatever `setup` has patched or built there. Throws a `GitError` if it cannot be fetched.
 */
export async function checkOutSubmodule(git: Git, submodule: Submodule): Promise<void> {
  const { name, folder, commit, url } = submodule;
  const inner = git.inSubmodule(folder);
  if (isCheckedOut(git, folder)) {
    if ((await headOf(inner.top)) !== commit) await moveTo(inner, submodule);
    return;
  }

  const gitFolder = await moduleFolder(git, name);
  if (fs.readdirSync(inner.top).length > 0) throw new GitError('Its folder holds other files.');
  const isNew = !fs.existsSync(gitFolder);
  try {
    if (isNew) {
      fs.mkdirSync(path.dirname(gitFolder), { recursive: true });
      const { localCopy } = inner.upstream;
      await (localCopy ? borrow(inner, localCopy, gitFolder, submodule) : clone(inner, gitFolder, submodule));
    }
    // Both paths are relative, so that a slot's copy of the submodule is a repository of its own.
    const top = fs.realpathSync(inner.top);
    fs.writeFileSync(path.join(top, '.git'), `gitdir: ${path.relative(top, gitFolder)}\n`);
    await inner.run(['config', `--file=${gitFolder}/config`, 'core.worktree', path.relative(gitFolder, top)], {
      env: { GIT_DIR: gitFolder, GIT_WORK_TREE: top },
    });
    await moveTo(inner, submodule);
    if (git.upstream.job) fs.writeFileSync(path.join(gitFolder, JOB_FILE), git.upstream.job);
  } catch (error) {
    // A `setup` that has credentials of its own must find what a plain clone has.
    for (const each of isNew ? [inner.top, gitFolder] : [inner.top]) fs.rmSync(each, { recursive: true, force: true });
    fs.mkdirSync(inner.top);
    throw error;
  }
  await git.run(['config', '--replace-all', `submodule.${name}.active`, 'true']);
  await git.run(['config', '--replace-all', `submodule.${name}.url`, url]);
}

/** A self-hosted runner keeps its folder, and actions/checkout does not clean a submodule that it did not fetch itself. */
export function emptyIfLeftByOtherJob(git: Git, folder: string): void {
  const top = path.join(git.top, folder);
  const job = tryRead(() => fs.readFileSync(path.join(gitFolderOf(top), JOB_FILE), 'utf8'));
  if (job === undefined || git.upstream.job === undefined || job === git.upstream.job) return;
  fs.rmSync(top, { recursive: true, force: true });
  fs.mkdirSync(top);
}

/** Git leaves a submodule's files behind when it checks out a tree without that submodule. */
export async function removeSubmodulesNotIn(git: Git, tree: string): Promise<void> {
  const folders = hasGitmodules(git) ? [...(await listGitlinks(git)).keys()] : [];
  if (folders.length === 0) return;
  const entries = await git.list(['--literal-pathspecs', 'ls-tree', '-z', tree, '--', ...folders]);
  const kept = new Set(entries.map((entry) => /^160000 [^\t]+\t(.*)$/s.exec(entry)?.[1]));
  for (const folder of folders.filter((each) => !kept.has(each) && isInside(git.top, each)))
    fs.rmSync(path.join(git.top, folder), { recursive: true, force: true });
}

/** False if a task has put a link on the way to the folder. */
function isInside(top: string, folder: string): boolean {
  return tryRead(() => fs.realpathSync(path.join(top, folder))) === path.join(fs.realpathSync(top), folder);
}

/** A task may have written the name, which must lead neither out of `modules` nor into another submodule's git folder. */
async function moduleFolder(git: Git, name: string): Promise<string> {
  let folder = path.join(path.dirname(await git.pathOf('index')), 'modules');
  for (const part of name.split(/[/\\]/)) {
    if (part === '..' || fs.existsSync(path.join(folder, 'HEAD')))
      throw new GitError(`Git does not allow its name in .gitmodules, ${JSON.stringify(name)}.`);
    folder = path.join(folder, part);
  }
  return folder;
}

async function clone(inner: Git, gitFolder: string, { url, isShallow }: Submodule): Promise<void> {
  const flags = ['--quiet', '--no-checkout', '--template=', '--origin=origin', `--separate-git-dir=${gitFolder}`];
  const problems: string[] = [];
  for (const each of urlsToTry(url, inner.upstream.serverUrl)) {
    const args = ['clone', ...flags, ...(isShallow ? ['--depth=1'] : []), '--', each, '.'];
    const { code, stderr } = await inner.result(args, UNTRUSTED_URL);
    if (code === 0) return;
    problems.push(stderr.trim());
  }
  throw new GitError(problems[0]);
}

/** Makes what a clone from `url` would, out of the objects and the remote's refs that the user's copy has. */
async function borrow(inner: Git, copy: Git, gitFolder: string, { url, commit }: Submodule): Promise<void> {
  const format = commit.length === 64 ? 'sha256' : 'sha1';
  await inner.run(['init', '--quiet', '--template=', `--object-format=${format}`, `--separate-git-dir=${gitFolder}`]);
  fs.writeFileSync(path.join(gitFolder, 'objects/info/alternates'), `${await copy.pathOf('objects')}\n`);
  for (const file of ['shallow', 'info/exclude']) {
    const source = path.join(await copy.commonFolder(), file);
    if (fs.existsSync(source)) fs.cpSync(source, path.join(gitFolder, file), { dereference: true });
  }
  appendConfig(path.join(gitFolder, 'config'), [
    ['remote.origin.url', url],
    ['remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*'],
  ]);

  const listed = await copy.run([
    'for-each-ref',
    '--format=%(refname) %(objectname) %(symref)',
    'refs/remotes/origin',
    'refs/tags',
  ]);
  const refs = listed.split('\n').flatMap((line) => (line ? [line.split(' ')] : []));
  const input = refs.map(([ref, id, target]) => (target ? '' : `create ${ref} ${id}\n`)).join('');
  await inner.run(['update-ref', '--stdin'], { input });
  for (const [ref = '', , target] of refs) if (target) await inner.run(['symbolic-ref', ref, target]);
}

async function moveTo(inner: Git, { commit, isShallow }: Submodule): Promise<void> {
  // Not every server gives out a commit by its id, and not every commit is on a branch.
  if (!isShallow && !(await inner.commitOf(commit))) await inner.result([...FETCH, 'origin'], UNTRUSTED_URL);
  if (!(await inner.commitOf(commit)))
    await inner.run([...FETCH, ...(isShallow ? ['--depth=1'] : []), 'origin', commit], UNTRUSTED_URL);
  await removeSubmodulesNotIn(inner, commit);
  await withoutLfsFilter(inner).run(['checkout', '--quiet', '--force', '--detach', commit]);
}
