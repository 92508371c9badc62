import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { withFolder } from '../support/files.js';
import { LARGEST_FILE } from '../support/read-text.js';
import { isRegularFile, type RepoReader, type TreeEntry } from './repo-reader.js';

/**
 * Puts regular files in a temporary folder, to be read and never run. Each download is a request, so a file whose
 * content is not needed is left empty.
 */
export function downloadFiles<Result>(
  { readBlob }: Pick<RepoReader, 'readBlob'>,
  files: TreeEntry[],
  needsContent: (file: TreeEntry) => boolean,
  read: (top: string) => Result,
): Promise<Result> {
  const limit = pLimit(4);
  const isTooLarge = ({ size = 0 }: TreeEntry): boolean => size > LARGEST_FILE;
  return withFolder(os.tmpdir(), async (top) => {
    const safe = files.filter((file) => isRegularFile(file) && !file.path.split('/').includes('..'));
    const contents = await Promise.all(
      safe.map((file) => (needsContent(file) && !isTooLarge(file) ? limit(readBlob, file.sha) : '')),
    );
    for (const [index, file] of safe.entries()) {
      const copy = path.join(top, file.path);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.writeFileSync(copy, contents[index] ?? '');
      // The playbook reader refuses a large file by its size alone, so a sparse file gives the same error.
      if (isTooLarge(file)) fs.truncateSync(copy, LARGEST_FILE + 1);
    }
    return read(top);
  });
}
