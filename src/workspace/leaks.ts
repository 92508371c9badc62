import fs from 'node:fs';
import path from 'node:path';
import type { Trees } from '../core/journal/events.js';
import { tryRead } from '../support/files.js';
import type { Redactor } from '../support/secrets/redactor.js';
import { Git } from './git/git.js';
import { changesBetween } from './git/objects.js';

const DELETED = /^0+ /;
const SUBMODULE = /^160000 /;
/** Longer than any form of a secret, so that none is missed where two slices meet. */
const OVERLAP = 4096;
const SLICE = 16 * 1024 * 1024;

/** The paths that bring a secret into a tree, in their content or their name. One that a file held before is no news. */
async function leaksBetween(git: Git, from: string, to: string, redactor: Redactor): Promise<string[]> {
  if (redactor.isIdle) return [];
  const changes = [...(await changesBetween(git, from, to))].filter(
    ([, entry]) => !DELETED.test(entry) && !SUBMODULE.test(entry),
  );
  const blobs = await git.readBlobs(changes.map(([, entry]) => entry.slice(entry.indexOf(' ') + 1)));
  const leaks: string[] = [];
  for (const [index, [file]] of changes.entries()) {
    const blob = blobs[index] ?? Buffer.alloc(0);
    if (!holdsSecret(redactor, file, blob)) continue;
    const before = await git.readFile(from, file);
    if (holdsSecret(redactor, file, blob, before && `${file}\0${before}`)) leaks.push(file);
  }
  return leaks;
}

/** The same for one file of a working tree, against a commit if there is one. */
export async function isNewSecret(
  root: string,
  file: string,
  commit: string | undefined,
  redactor: Redactor,
): Promise<boolean> {
  const before = commit && (await new Git(root).readFile(commit, `./${file}`));
  if (!before) return true;
  return holdsSecret(
    redactor,
    file,
    tryRead(() => fs.readFileSync(path.join(root, file))) ?? before,
    `${file}\0${before}`,
  );
}

function holdsSecret(redactor: Redactor, file: string, bytes: Buffer, before?: string): boolean {
  for (let start = 0; start < bytes.length; start += SLICE) {
    if (redactor.finds(bytes.toString('utf8', start, start + SLICE + OVERLAP), before)) return true;
  }
  return redactor.finds(file, before);
}

export async function leaksIn(git: Git, from: Trees, to: Trees, redactor: Redactor): Promise<string[]> {
  return [
    ...(await leaksBetween(git, from.files, to.files, redactor)),
    ...(await leaksBetween(git, from.carried, to.carried, redactor)),
  ];
}
