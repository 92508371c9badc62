import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { ancestorsOf, DEPENDENCY_FOLDER, stampAt, walk } from '../workspace/walk.js';

/**
 * A digest that changes when any file of a tree is written, added or removed. It reads no file, so that a run of scripts
 * stays quick. A file that was only touched changes it too, which costs no more than a run of the checks.
 */
export async function digestTree(top: string): Promise<string> {
  const passedOver: string[] = [];
  const enters = (folder: string, name: string): boolean => {
    if (DEPENDENCY_FOLDER.test(name)) passedOver.push(folder);
    return !isInJournals(folder) && !DEPENDENCY_FOLDER.test(name);
  };
  const files = [...walk(top, enters)];
  const hash = createHash('sha256');
  for (const file of [...files, ...(await unignoredIn(top, passedOver))].sort())
    hash.update(`${file}\0${stampAt(path.join(top, file))}\0`);
  return hash.digest('hex').slice(0, 32);
}

/** A folder of the project's own, such as `src/venv`, may have the name of a dependency folder. */
async function unignoredIn(top: string, folders: string[]): Promise<string[]> {
  if (folders.length === 0 || !fs.existsSync(path.join(top, '.git'))) return [];
  const { Git } = await import('../workspace/git/git.js');
  const listed = await new Git(top).maybe(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const skipped = new Set(folders);
  return (listed ?? '').split('\0').filter((file) => ancestorsOf(file).some((folder) => skipped.has(folder)));
}
