import fs from 'node:fs';
import path from 'node:path';
import { Git } from './git/git.js';
import { patchBetween } from './git/objects.js';
import { copyIndex, excludeLines, IGNORED } from './worktree.js';

const PATCH_LIMIT = 100_000;

/**
 * Returns a way to get, as a patch, what has changed in a working tree since this call, or a commit. It writes to `scratch` and
 * not to the repository. The patch is for people to read, so with no repository, or on any trouble, there is none.
 */
export async function watchChanges(
  root: string,
  scratch: string,
  since?: string,
): Promise<() => Promise<string | undefined>> {
  const repository = await Git.find(root);
  if (!repository) return async () => undefined;

  const folder = fs.mkdtempSync(path.join(scratch, 'watch-'));
  const index = path.join(folder, 'index');
  copyIndex(await repository.pathOf('index'), index);
  const git = repository.with({
    GIT_INDEX_FILE: index,
    GIT_OBJECT_DIRECTORY: folder,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: await repository.pathOf('objects'),
  });
  // What is ignored now, such as a .env file, stays out of the patch whatever becomes of .gitignore.
  const excludes = path.join(folder, 'excludes');
  fs.writeFileSync(
    excludes,
    excludeLines((await git.maybe(['ls-files', '-z', ...IGNORED]))?.split('\0').filter(Boolean) ?? []),
  );
  const take = async (): Promise<string | undefined> =>
    (await git.maybe(['-c', `core.excludesFile=${excludes}`, 'add', '--all', '--', root])) === undefined
      ? undefined
      : git.maybe(['write-tree']);

  const before = since ?? (await take());
  return async () => {
    const after = await take();
    const patch = before && after && (await patchBetween(git, before, after, PATCH_LIMIT));
    fs.rmSync(folder, { recursive: true, force: true });
    return patch;
  };
}
