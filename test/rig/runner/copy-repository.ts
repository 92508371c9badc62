import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sharedFolder } from '../../support/environment.js';
import { fields } from '../git/history.js';
import type { Host } from '../host.js';
import { folderOfRepository } from '../workflow/sources.js';

/**
 * Checks out one of the `actions` folders, which have no history: what git would track there, and `dist`.
 * `dist` is large, so jobs get a link to one copy. Only the files of the same checkout lie beside that copy.
 */
export function copyRepository(host: Host, name: string, target: string, sparse: string[]): void {
  const source = sharedCheckout(host, folderOfRepository(host, name), sparse);
  for (const entry of readdirSync(source)) {
    if (entry === 'dist') symlinkSync(join(source, entry), join(target, entry));
    else cpSync(join(source, entry), join(target, entry), { recursive: true, verbatimSymlinks: true });
  }
}

/** Made at first use, for all tests of the run. */
function sharedCheckout(host: Host, folder: string, sparse: string[]): string {
  const key = createHash('sha256')
    .update(JSON.stringify([folder, sparse]))
    .digest('hex');
  const link = join(sharedFolder, `checkout-${key}`);
  if (existsSync(link)) return link;

  const copy = mkdtempSync(join(sharedFolder, 'files-'));
  for (const file of filesOf(host, folder, sparse))
    cpSync(join(folder, file), join(copy, file), { recursive: true, verbatimSymlinks: true });
  try {
    symlinkSync(copy, link);
  } catch (error) {
    // Another worker was first.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  return link;
}

function filesOf(host: Host, folder: string, sparse: string[]): string[] {
  const list = (...selection: string[]) =>
    host.repository.withIndex((index) => {
      const env = { ...index, GIT_WORK_TREE: folder };
      return fields(host.repository.text(['-C', folder, 'ls-files', '-z', '--others', ...selection], { env }));
    });
  const files = new Set([...list('--exclude-standard'), ...(existsSync(join(folder, 'dist')) ? list('dist') : [])]);
  // A sparse checkout always has the files at the root.
  const isWanted = (file: string) =>
    sparse.length === 0 || !file.includes('/') || sparse.some((path) => `${file}/`.startsWith(join('.', path, '/')));
  return [...files].filter(isWanted);
}
