import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { withFolder } from '../support/files.js';
import { covers } from '../support/globs.js';
import type { Snapshot } from './snapshot.js';
import { Workspace } from './workspace.js';
import { copyFile } from './write-files.js';

/**
 * Copies a tree for someone to read or try, without its history or Baton's journals. Ignored folders are left out unless
 * they hold a `declared` path.
 */
export function copyForReading(top: string, { files, folders }: Snapshot, to: string, declared: string[] = []): void {
  for (const file of files.keys()) {
    const folder = path.posix.dirname(file);
    const isLeftOut =
      folders.get(folder)?.isIgnored &&
      !/(?:^|\/)\.converge(?:\/|$)/.test(folder) &&
      !declared.some((pattern) => covers(pattern, file));
    if (!isLeftOut && !isInJournals(file)) copyFile(path.join(top, file), path.join(to, file));
  }
}

/** Lets a copy use the dependencies that are installed in the original. */
export function linkDependencies(top: string, { skipped }: Snapshot, to: string): void {
  for (const [folder, reason] of skipped) {
    if (reason !== 'dependencies') continue;
    fs.mkdirSync(path.dirname(path.join(to, folder)), { recursive: true });
    fs.symlinkSync(path.join(top, folder), path.join(to, folder));
  }
}

/** The same for a tree that has no workspace open. */
export function copyWorkingTree(top: string, to: string): Promise<void> {
  return withFolder(os.tmpdir(), async (contents) =>
    copyForReading(top, await (await Workspace.open(top, contents)).snapshot(), to),
  );
}
