import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { Change, ChangeSet } from '../change-set.js';
import { judgeChanges } from '../judge-changes.js';
import type { Git } from './git.js';
import { changesBetween, EMPTY_FOLDER } from './objects.js';

const ABSENT = '000000';

/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
export async function diffTrees(git: Git, from: Trees, to: Trees): Promise<ChangeSet> {
  const changes: Change[] = [];
  const blobs = { before: new Map<string, string>(), after: new Map<string, string>() };

  for (const half of ['carried', 'files'] as const) {
    for (const [file, { before, after }] of await changesBetween(git, from[half], to[half])) {
      if (half === 'carried' && path.posix.basename(file) === EMPTY_FOLDER) continue;
      const how = before.mode === ABSENT ? 'added' : after.mode === ABSENT ? 'deleted' : 'changed';
      changes.push({ file, how, isIgnored: half === 'carried' });
      if (isBlob(before.mode)) blobs.before.set(file, before.id);
      if (isBlob(after.mode)) blobs.after.set(file, after.id);
    }
  }

  return {
    changes,
    async read(side, files) {
      const present = files.filter((file) => blobs[side].has(file));
      const contents = await git.readBlobs(present.map((file) => blobs[side].get(file) ?? ''));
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

/** A regular file or a link, as opposed to a submodule or nothing. */
function isBlob(mode: string): boolean {
  return /^1[02]0/.test(mode);
}
