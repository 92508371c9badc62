import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from './errors.js';
import { encodeNames } from './file-names.js';

/**
 * Writes a file so that a reader, a kill or a power cut finds all of the old content or all of the new.
 *
 * The content is staged in a folder of its own, so that two writers cannot mix. The staged file is named `.git`,
 * the one name that git never tracks, so that what a kill leaves behind cannot be committed.
 */
export function replaceFile(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const staging = fs.mkdtempSync(path.join(path.dirname(file), '.baton-staging-'));
  const staged = path.join(staging, '.git');
  try {
    fs.writeFileSync(staged, content, { flush: true });
    fs.renameSync(staged, file);
  } catch (error) {
    fs.rmSync(staged, { force: true });
    throw error;
  } finally {
    fs.rmdirSync(staging);
  }
}

/** Returns undefined if `read` throws: for a file that may be gone, unreadable or not text. */
export function tryRead<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The top of the repository that holds `root`, or `root` itself outside a repository. It does not run git. */
export function topOf(root: string): string {
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
  }
  return root;
}

/** Runs `action` with a new folder inside `parent`, and removes the folder afterwards. */
export async function withFolder<Result>(parent: string, action: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(parent, 'baton-'));
  try {
    return await action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Renames a file, a link or a folder, also from one disk to another. */
export function move(from: string, to: string): void {
  try {
    fs.renameSync(encodeNames(from), encodeNames(to));
  } catch (error) {
    if (!hasCode(error, 'EXDEV')) throw error;
    fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    fs.rmSync(from, { recursive: true });
  }
}
