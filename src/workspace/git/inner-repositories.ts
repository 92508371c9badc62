import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { tryRead, withFolder } from '../../support/files.js';
import { Git } from './git.js';
import { UNTRUSTED_URL } from './submodule-urls.js';

/** Questions about the repositories inside a working tree: its submodules, and others. */

const OBJECT_ID = /^[0-9a-f]{40,64}$/;

/** If the folder's `.git` is broken, git must not fall back on the repository around it. */
function gitIn(folder: string): Git {
  return new Git(folder).with({ GIT_DIR: '.git', GIT_WORK_TREE: '.' });
}

/** The folder that a `.git` is, or that a `.git` file points to. */
export function gitFolderOf(folder: string): string {
  const pointer = tryRead(() => fs.readFileSync(path.join(folder, '.git'), 'utf8'));
  return path.resolve(folder, pointer?.replace(/^gitdir: /, '').trim() ?? '.git');
}

/** The commit that is checked out. Every snapshot asks, so git is started only if the usual files do not tell. */
export async function headOf(folder: string): Promise<string | undefined> {
  const gitFolder = gitFolderOf(folder);
  const read = (name: string): string =>
    tryRead(() => fs.readFileSync(path.join(gitFolder, name), 'utf8').trim()) ?? '';
  const head = read('HEAD');
  const id = head.startsWith('ref: ') ? read(head.slice('ref: '.length)) : head;
  return OBJECT_ID.test(id) ? id : gitIn(folder).commitOf('HEAD');
}

/** The paths that differ from the commit that is checked out, but for ignored ones. Undefined if git cannot tell. */
export async function uncommittedIn(folder: string): Promise<{ file: string; isTracked: boolean }[] | undefined> {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=none'];
  const output = await gitIn(folder).maybe(['--no-optional-locks', 'status', ...flags]);
  return output
    ?.split('\0')
    .filter(Boolean)
    .map((line) => ({ file: line.slice(3).replace(/\/$/, ''), isTracked: !line.startsWith('??') }));
}

/** Each submodule's address by its folder, from the working tree's `.gitmodules`, or from that of a git tree. */
export async function readGitmodules(git: Git, tree?: string): Promise<Map<string, string>> {
  if (!tree && !fs.existsSync(path.join(git.top, '.gitmodules'))) return new Map();
  const source = tree ? `--blob=${tree}:.gitmodules` : '--file=.gitmodules';
  const output = (await git.maybe(['config', source, '--no-includes', '-z', '--list'])) ?? '';
  const settings = new Map(
    [...output.matchAll(/([^\n\0]+)\n([^\0]*)\0/g)].map(([, key = '', value = '']) => [key, value]),
  );
  return new Map(
    [...settings].flatMap(([key, folder]) => {
      const url = /^submodule\..+\.path$/.test(key) && settings.get(key.replace(/path$/, 'url'));
      return url ? [[folder, url] as const] : [];
    }),
  );
}

/**
 * Whether a clone could get a submodule's commit. `url` is its address in `.gitmodules`. With `isNew`, nothing yet shows
 * that the submodule's `origin` is that address.
 */
export async function remoteHas(folder: string, commit: string, url: string, isNew: boolean): Promise<boolean> {
  const git = gitIn(folder);
  const origin = await git.maybe(['config', 'remote.origin.url']);
  // An address such as `./web` is what `git submodule add` writes for a repository that was made in place.
  const isOrigin = !isNew || url === origin || url.startsWith('../');
  const isOnBranch = ['for-each-ref', '--count=1', `--contains=${commit}`, 'refs/remotes/origin'];
  if (isOrigin && (await git.maybe(isOnBranch))) return true;

  // The commit may be a tag's, or have been fetched by its id. Only a repository that lacks it really asks the remote.
  const remote = isOrigin ? origin : url;
  if (!remote || remote.startsWith('.')) return false;
  return withFolder(os.tmpdir(), async (scratch) => {
    const empty = new Git(scratch).with({ GIT_DIR: '.' });
    const format = commit.length === 64 ? 'sha256' : 'sha1';
    await empty.run(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
    const fetch = ['fetch', '--quiet', '--depth=1', '--no-tags', '--end-of-options', remote, commit];
    return (await empty.result(fetch, UNTRUSTED_URL)).code === 0;
  });
}
