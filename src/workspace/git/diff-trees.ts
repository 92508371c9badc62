import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { Change, ChangeSet } from '../change-set.js';
import { judgeChanges } from '../judge-changes.js';
import type { Git } from './git.js';
import { EMPTY_FOLDER } from './objects.js';

/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
export async function diffTrees(git: Git, from: Trees, to: Trees): Promise<ChangeSet> {
  const changes: Change[] = [];
  const blobs = { before: new Map<string, string>(), after: new Map<string, string>() };

  for (const half of ['carried', 'files'] as const) {
    if (from[half] === to[half]) continue;
    const fields = await git.list(['diff-tree', '-r', '-z', '--no-renames', from[half], to[half]]);
    for (let index = 0; index < fields.length; index += 2) {
      const [oldMode = '', newMode = '', oldId = '', newId = '', status] = fields[index]?.slice(1).split(' ') ?? [];
      const file = fields[index + 1] ?? '';
      if (half === 'carried' && path.posix.basename(file) === EMPTY_FOLDER) continue;
      changes.push({
        file,
        how: status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'changed',
        isIgnored: half === 'carried',
      });
      if (isBlob(oldMode)) blobs.before.set(file, oldId);
      if (isBlob(newMode)) blobs.after.set(file, newId);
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
