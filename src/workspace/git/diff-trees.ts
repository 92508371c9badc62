import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { Change, ChangeSet } from '../change-set.js';
import { judgeChanges } from '../judge-changes.js';
import { LARGEST_PUBLISHED_BYTES, type Unpublishable } from '../unpublishable.js';
import type { Git } from './git.js';
import { SUBMODULE_MODE } from './index-entries.js';
import { readGitmodules } from './inner-repositories.js';
import { withLfsContents } from './lfs-store.js';
import { changesBetween, EMPTY_FOLDER, type TreeChange } from './objects.js';

const ABSENT = '000000';

/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
export async function diffTrees(git: Git, from: Trees, to: Trees): Promise<ChangeSet> {
  const changes: Change[] = [];
  const blobs = { before: new Map<string, string>(), after: new Map<string, string>() };

  const published = await changesBetween(git, from.files, to.files);
  const halves = { carried: await changesBetween(git, from.carried, to.carried), files: published };

  for (const [half, entries] of Object.entries(halves)) {
    for (const [file, { before, after }] of entries) {
      if (half === 'carried' && path.posix.basename(file) === EMPTY_FOLDER) continue;
      const how = before.mode === ABSENT ? 'added' : after.mode === ABSENT ? 'deleted' : 'changed';
      changes.push({ file, how, isIgnored: half === 'carried' });
      if (isBlob(before.mode)) blobs.before.set(file, before.id);
      if (isBlob(after.mode)) blobs.after.set(file, after.id);
    }
  }

  return {
    changes,
    findUnpublishable: (some) => unpublishableIn(git, to.files, published, some),
    async read(side, files) {
      const present = files.filter((file) => blobs[side].has(file));
      const stored = await git.readBlobs(present.map((file) => blobs[side].get(file) ?? ''));
      const contents = await withLfsContents(git, stored);
      const byFile = new Map(present.map((file, index) => [file, contents[index]]));
      return files.map((file) => byFile.get(file));
    },
  };
}

export async function pathsChanged(git: Git, from: Trees, to: Trees): Promise<Set<string>> {
  return new Set((await diffTrees(git, from, to)).changes.map(({ file }) => file));
}

/** The secrets that would leave the job if `to` took the place of `from`. Carried files leave it too. */
export async function secretsBetween(git: Git, from: Trees, to: Trees, redactor: Redactor): Promise<string[]> {
  if (redactor.isIdle) return [];
  return (await judgeChanges(await diffTrees(git, from, to), { redactor, declared: ['.'] })).secrets;
}

/** What a tree shows by itself: a file that is too large, and a link to a commit that `.gitmodules` gives no address for. */
async function unpublishableIn(
  git: Git,
  tree: string,
  published: Map<string, TreeChange>,
  changes: Change[],
): Promise<Unpublishable[]> {
  const files = new Set(changes.map(({ file }) => file));
  const entries = [...published].filter(([file]) => files.has(file));
  const links = entries.filter(([, { after }]) => after.mode === SUBMODULE_MODE).map(([file]) => file);
  const urls = links.length > 0 ? await readGitmodules(git, tree) : new Map();

  const blobs = entries.filter(([, { after }]) => isBlob(after.mode));
  const input = blobs.map(([, { before, after }]) => `${before.id}\n${after.id}\n`).join('');
  // The line of an object that is not there is no number.
  const sizes = input ? (await git.run(['cat-file', '--batch-check=%(objectsize)'], { input })).split('\n') : [];
  const isTooLarge = (line: number): boolean => Number(sizes[line]) > LARGEST_PUBLISHED_BYTES;
  const large = blobs.filter((_, index) => !isTooLarge(2 * index) && isTooLarge(2 * index + 1));
  return [
    ...links.filter((file) => !urls.has(file)).map((file) => ({ cause: 'repository' as const, path: file, files: [] })),
    ...large.map(([file]) => ({ cause: 'size' as const, path: file, files: [file] })),
  ];
}

/** A regular file or a link, as opposed to a submodule or nothing. */
function isBlob(mode: string): boolean {
  return /^1[02]0/.test(mode);
}
