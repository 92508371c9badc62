import fs from 'node:fs';
import path from 'node:path';
import { JOURNALS } from '../schedule/folders.js';
import { Git } from './git.js';
import { DEPENDENCY_FOLDER, unlessGone, walk } from './walk.js';

/**
 * Copies a working tree, without its history or Baton's journals. Dependency folders and folders that git ignores can be
 * huge, so those are linked.
 */
export async function copyTree(top: string, to: string): Promise<void> {
  const listed = await new Git(top).maybe([
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ]);
  const ignored = new Set(listed?.split('\0'));
  const linked: string[] = [];
  const enters = (folder: string, name: string): boolean => {
    if (`/${folder}`.endsWith(`/${JOURNALS}`)) return false;
    const isLinked = DEPENDENCY_FOLDER.test(name) || (ignored.has(`${folder}/`) && name !== '.converge');
    if (isLinked) linked.push(folder);
    return !isLinked;
  };

  for (const file of [...walk(top, enters)]) {
    const options = { verbatimSymlinks: true, mode: fs.constants.COPYFILE_FICLONE };
    unlessGone(() => fs.cpSync(path.join(top, file), path.join(to, file), options));
  }
  for (const folder of linked) {
    fs.mkdirSync(path.dirname(path.join(to, folder)), { recursive: true });
    fs.symlinkSync(path.join(top, folder), path.join(to, folder));
  }
}
