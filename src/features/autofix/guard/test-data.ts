import path from 'node:path';
import type { ChangedFile } from './changed-file.js';
import { isCode, isInProductFolder, isTest } from './file-kinds.js';

/** The files of the source commit that hold a text. */
export type Search = (text: string) => Promise<string[]>;

/** Whether a file is a test's input or expectation, whatever its path says: tests name it, and no other code does. */
export async function isTestData({ path: file, before }: ChangedFile, search: Search): Promise<boolean> {
  if (before === undefined || isCode(file)) return false;
  const readers = (await search(path.posix.basename(file))).filter(isCode);
  // Among the product's files, only the tests that lie there too keep their data.
  const mayOwn = (test: string): boolean => !isInProductFolder(file) || file.startsWith(`${path.posix.dirname(test)}/`);
  return readers.every(isTest) && readers.some(mayOwn);
}
