import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { appendConfig, type Setting } from './config-file.js';
import type { Git } from './git.js';

/** Baton's commands name the LFS filter themselves, so they do the same whether or not the machine has it set up. */
const FILTER: Setting[] = [
  ['filter.lfs.process', 'git-lfs filter-process'],
  ['filter.lfs.clean', 'git-lfs clean -- %f'],
  ['filter.lfs.smudge', 'git-lfs smudge -- %f'],
  ['filter.lfs.required', 'true'],
  ['lfs.storage', 'lfs'],
];

/** A view that stores LFS files as pointers and objects. It checks out pointers, so it never downloads. */
export function withLfsFilter(git: Git): Git {
  return git.withSettings(FILTER.map((setting) => setting.join('='))).with({ GIT_LFS_SKIP_SMUDGE: '1' });
}

/** A view that checks out pointers, and needs no git-lfs. */
export function withoutLfsFilter(git: Git): Git {
  return git.withSettings(['process=', 'clean=', 'smudge=', 'required=false'].map((each) => `filter.lfs.${each}`));
}

/** Sets up the filter in a job's checkout, so that a task's own `git status` and `git add` understand LFS files. */
export async function installLfsFilter(git: Git): Promise<void> {
  const file = path.join(await git.commonFolder(), 'config');
  if (!fs.readFileSync(file, 'utf8').includes('git-lfs filter-process')) appendConfig(file, FILTER);
}

export function listAttributeFiles(git: Git): Promise<string[]> {
  return git.list(['ls-files', '-z', '--', '*.gitattributes']);
}

/** The first `.gitattributes` among `files` that gives some path to LFS. It runs no git. */
export function findLfsAttributes(top: string, files: Iterable<string>): string | undefined {
  return [...files].find(
    (file) =>
      (file === '.gitattributes' || file.endsWith('/.gitattributes')) &&
      /^[ \t]*[^#\s].*[ \t]filter=lfs(?:\s|$)/m.test(
        tryRead(() => fs.readFileSync(path.join(top, file), 'utf8')) ?? '',
      ),
  );
}

/** Whether the attributes among `files` use LFS. Throws if they do and git-lfs is missing. */
export async function checkLfsUse(git: Git, files: Iterable<string> = ['.gitattributes']): Promise<boolean> {
  const attributes = findLfsAttributes(git.top, files);
  if (attributes) await requireLfs(git, `${attributes} keeps files in Git LFS`);
  return attributes !== undefined;
}

/** `why` is a clause that says what needs git-lfs. */
export async function requireLfs(git: Git, why: string): Promise<void> {
  await git.runOnce(['lfs', 'version']).catch(() => {
    throw new UserError(`${why}, and git-lfs is not installed on this machine. Install git-lfs, and run again.`);
  });
}
