import fs from 'node:fs';
import path from 'node:path';
import { encodeNames } from '../support/file-names.js';
import { tryRead } from '../support/files.js';

/** The names of the folders that package managers and interpreters fill. */
export const DEPENDENCY_FOLDER =
  /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;

/** The files and links under `top`, by their paths from `top`. Links are not followed, and `.git` is not entered. */
export function* walk(top: string, enters: (folder: string, name: string) => boolean): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of tryRead(() => fs.readdirSync(path.join(top, folder), { withFileTypes: true })) ?? []) {
      const file = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.name === '.git') continue;
      if (!entry.isDirectory()) yield file;
      else if (enters(file, entry.name)) folders.push(file);
    }
  }
}

/** Whether one of the paths or globs has this very name as a part. A wildcard that happens to match the name does not count. */
export function spellsOut(patterns: string[], name: string): boolean {
  return patterns.some((pattern) => pattern.split('/').includes(name));
}

/** `a/b/c` gives `a` and `a/b`. */
export function ancestorsOf(file: string): string[] {
  const folders: string[] = [];
  for (let end = file.indexOf('/'); end !== -1; end = file.indexOf('/', end + 1)) folders.push(file.slice(0, end));
  return folders;
}

/** A larger file is hard-linked into a slot instead of copied, if it is ignored. */
export const LARGE_FILE_BYTES = 64 * 1024 * 1024;

/**
 * Changes whenever the file does. It goes by the time of the inode's last change, which a program cannot set back. Making a
 * hard link moves that time too, so a large file goes by its time of modification.
 */
export function stampOf({ ino, size, mode, ctimeNs, mtimeNs }: fs.BigIntStats): string {
  return `${ino}:${size}:${mode}:${size > LARGE_FILE_BYTES ? mtimeNs : ctimeNs}`;
}

/** The stamp of what is at a path now. Undefined if nothing is. */
export function stampAt(file: string): string | undefined {
  return tryRead(() => stampOf(fs.lstatSync(encodeNames(file), { bigint: true })));
}
