import fs from 'node:fs';
import path from 'node:path';
import { JOURNALS } from '../core/run-names.js';
import { tryRead } from '../support/files.js';
import { covers } from '../support/globs.js';
import { Git } from './git/git.js';
import { DEPENDENCY_FOLDER, walk } from './walk.js';
import { IGNORED } from './worktree.js';

/** Tells the folders that are no part of the work, and can be huge. One that holds a `wanted` path is not among them. */
export async function bulkyFolders(
  top: string,
  wanted: string[] = [],
): Promise<(folder: string, name: string) => 'journals' | 'ignored' | undefined> {
  const git = new Git(top);
  const listed = await git.maybe(['ls-files', '-z', ...IGNORED]);
  // That also lists a folder which merely holds nothing but ignored files.
  const input = listed
    ?.split('\0')
    .filter((entry) => entry.endsWith('/'))
    .join('\0');
  const ignored = new Set(input ? (await git.maybe(['check-ignore', '-z', '--stdin'], { input }))?.split('\0') : []);
  const isWanted = (folder: string): boolean => wanted.some((pattern) => covers(folder, pattern));
  return (folder, name) => {
    if (`/${folder}`.endsWith(`/${JOURNALS}`)) return 'journals';
    const isIgnored =
      listed === undefined ? DEPENDENCY_FOLDER.test(name) : ignored.has(`${folder}/`) && name !== '.converge';
    return isIgnored && !isWanted(folder) ? 'ignored' : undefined;
  };
}

/** Copies a working tree, without its history or Baton's journals. Folders that git ignores are left out, unless they are `wanted`. */
export async function copyTree(
  top: string,
  to: string,
  { wanted = [] as string[], linksDependencies = false } = {},
): Promise<void> {
  const kindOf = await bulkyFolders(top, wanted);
  const linked: string[] = [];
  const enters = (folder: string, name: string): boolean => {
    const kind = kindOf(folder, name);
    if (kind === 'ignored' && linksDependencies && DEPENDENCY_FOLDER.test(name)) linked.push(folder);
    return kind === undefined;
  };

  for (const file of [...walk(top, enters)]) {
    const options = { verbatimSymlinks: true, mode: fs.constants.COPYFILE_FICLONE };
    tryRead(() => fs.cpSync(path.join(top, file), path.join(to, file), options));
  }
  for (const folder of linked) {
    fs.mkdirSync(path.dirname(path.join(to, folder)), { recursive: true });
    fs.symlinkSync(path.join(top, folder), path.join(to, folder));
  }
}
