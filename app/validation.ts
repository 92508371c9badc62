import path from 'node:path';
import type { TreeEntry } from '../src/github/repo-reader.js';
import type { Diagnostic } from '../src/playbook/diagnostics.js';
import { InvalidPlaybook, isError } from '../src/playbook/diagnostics.js';
import { UserError } from '../src/support/errors.js';

/** Each file costs a request. Anything larger is left for the workflow's first plan job to validate. */
const MOST_FILES = 300;
const MOST_BYTES = 4 * 1024 * 1024;

export function isWorthDownloading(files: TreeEntry[]): boolean {
  return files.length <= MOST_FILES && files.reduce((total, { size = 0 }) => total + size, 0) <= MOST_BYTES;
}

/** The errors that `load` finds in a project, with each `file` as a path from the top of the repository. */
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
