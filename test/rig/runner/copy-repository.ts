import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fields } from '../git/history.js';
import type { Host } from '../host.js';
import { folderOfRepository } from '../workflow/sources.js';

/** Checks out one of the `actions` folders, which have no history: what git would track there, and `dist`. */
export function copyRepository(host: Host, name: string, target: string, sparse: string[]): void {
  const folder = folderOfRepository(host, name);
  const list = (...selection: string[]) =>
    host.repository.withIndex((index) => {
      const env = { ...index, GIT_WORK_TREE: folder };
      return fields(host.repository.text(['-C', folder, 'ls-files', '-z', '--others', ...selection], { env }));
    });
  const files = new Set([...list('--exclude-standard'), ...(existsSync(join(folder, 'dist')) ? list('dist') : [])]);
  // A sparse checkout always has the files at the root.
  const isWanted = (file: string) =>
    sparse.length === 0 || !file.includes('/') || sparse.some((path) => `${file}/`.startsWith(join('.', path, '/')));
  for (const file of [...files].filter(isWanted)) {
    cpSync(join(folder, file), join(target, file), { recursive: true, verbatimSymlinks: true });
  }
}
