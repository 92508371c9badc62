import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { withFolder } from '../src/engine/job-checkout.js';
import { type Diagnostic, InvalidPlaybook, isError } from '../src/playbook/diagnostics.js';
import { UserError } from '../src/support/errors.js';
import { LARGEST_FILE } from '../src/support/read-text.js';
import type { InstalledRepo } from './installed-repo.js';
import { blob, type TreeFile } from './read-repository.js';

/** Each file is a request. Past these, the workflow's first plan does the validating. */
const MOST_FILES = 300;
const MOST_BYTES = 4 * 1024 * 1024;

export function isSmall(files: TreeFile[]): boolean {
  return files.length <= MOST_FILES && files.reduce((total, { size }) => total + size, 0) <= MOST_BYTES;
}

/** Puts files in a temporary folder to be read; nothing in them runs. Those whose contents do not matter are left empty. */
export function withCopy<Result>(
  repo: InstalledRepo,
  files: TreeFile[],
  matters: (file: TreeFile) => boolean,
  read: (root: string) => Result,
): Promise<Result> {
  const inTurn = pLimit(4);
  return withFolder(os.tmpdir(), async (root) => {
    const safe = files.filter((file) => !file.path.split('/').includes('..'));
    const contents = await Promise.all(
      safe.map((file) => (matters(file) && file.size <= LARGEST_FILE ? inTurn(blob, repo, file.sha) : '')),
    );
    for (const [index, file] of safe.entries()) {
      const copy = path.join(root, file.path);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.writeFileSync(copy, contents[index] ?? '');
      // The reader refuses such a file by its size alone.
      if (file.size > LARGEST_FILE) fs.truncateSync(copy, LARGEST_FILE + 1);
    }
    return read(root);
  });
}

/** What `load` finds wrong, with paths from the top of the repository. */
export function errorsOf(project: string, load: () => unknown): Diagnostic[] {
  try {
    load();
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const errors = error instanceof InvalidPlaybook ? error.diagnostics.filter(isError) : [];
    return errors.map((each) => ({ ...each, file: path.posix.join(project, each.file) }));
  }
}
