import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../../support/files.js';
import { stampOf, walk } from '../../workspace/walk.js';

/** Baton's own bookkeeping changes on every wave, and is no sign of progress. */
const SKIPPED = /(?:^|\/)node_modules$|^\.converge\/journal\/[^/]+\/(?:(?!tasks(?:\/|$)).+|.+\/attempts)$/;
const LARGEST_HASHED = 1024 * 1024;

interface Seen {
  stamp: string;
  /** Known for a small file that has been seen to change. */
  digest?: string;
}

const lastScans = new Map<string, Map<string, Seen>>();

/** Returns a test of whether any file under `root` has changed since this call. It needs no git. */
export function watchProgress(root: string): () => boolean {
  const before = scan(root);
  return () => {
    const after = scan(root);
    return after.size !== before.size || [...after].some(([file, seen]) => differs(before.get(file), seen));
  };
}

function differs(before: Seen | undefined, after: Seen): boolean {
  return before?.stamp !== after.stamp && (before?.digest === undefined || before.digest !== after.digest);
}

/** Only files that have been written since the last scan are read, which is enough to spot the same bytes rewritten. */
function scan(root: string): Map<string, Seen> {
  const last = lastScans.get(root);
  const files = new Map<string, Seen>();
  for (const file of walk(root, (folder) => !SKIPPED.test(folder))) {
    const seen = !SKIPPED.test(file) && tryRead(() => look(path.join(root, file), last?.get(file), last !== undefined));
    if (seen) files.set(file, seen);
  }
  lastScans.set(root, files);
  return files;
}

function look(file: string, last: Seen | undefined, mayRead: boolean): Seen {
  const stats = fs.lstatSync(file, { bigint: true });
  const stamp = stampOf(stats);
  if (last?.stamp === stamp) return last;
  if (!mayRead || !stats.isFile() || stats.size > LARGEST_HASHED) return { stamp };
  return { stamp, digest: createHash('sha256').update(`${stats.mode}`).update(fs.readFileSync(file)).digest('hex') };
}
