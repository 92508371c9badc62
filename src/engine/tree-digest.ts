import { createHash } from 'node:crypto';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { DEPENDENCY_FOLDER, stampAt, walk } from '../workspace/walk.js';

/**
 * A digest that changes when any file of a tree is written, added or removed. It reads no file, so that a run of scripts
 * stays quick. A file that was only touched changes it too, which costs no more than a run of the checks.
 */
export function digestTree(top: string): string {
  const hash = createHash('sha256');
  const enters = (folder: string, name: string): boolean => !isInJournals(folder) && !DEPENDENCY_FOLDER.test(name);
  for (const file of [...walk(top, enters)].sort()) hash.update(`${file}\0${stampAt(path.join(top, file))}\0`);
  return hash.digest('hex').slice(0, 32);
}
