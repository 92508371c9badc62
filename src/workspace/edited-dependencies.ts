import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import type { Sides } from './authorship.js';
import { CACHES } from './caches.js';
import { walk } from './walk.js';

const MOST_NAMED = 10;

/**
 * What has been written to dependency folders since a time. Snapshots do not enter these folders, and a fix that an agent
 * makes in one is never published. A folder stands for its files if it is new, or if many were written.
 */
export function editedDependencies(top: string, { before, after }: Sides, sinceMs: number): string[] {
  return [...after.skipped].flatMap(([folder, reason]) => {
    if (reason !== 'dependencies') return [];
    if (!before.skipped.has(folder)) return folder;

    const written: string[] = [];
    // Tools keep their own state in hidden folders such as node_modules/.cache, which any test run writes to.
    const enters = (_: string, name: string): boolean => !name.startsWith('.') && !CACHES.has(name);
    for (const file of walk(path.join(top, folder), enters)) {
      if ((tryRead(() => fs.lstatSync(path.join(top, folder, file)).mtimeMs) ?? 0) >= sinceMs)
        written.push(`${folder}/${file}`);
      if (written.length > MOST_NAMED) return folder;
    }
    return written;
  });
}
