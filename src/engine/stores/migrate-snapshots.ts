import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { isFileSkipped } from '../../workspace/skipped-paths.js';
import type { FileState } from '../../workspace/snapshot.js';
import { emptySnapshot } from '../../workspace/snapshot.js';
import { DEPENDENCY_FOLDER } from '../../workspace/walk.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { SavedSnapshot } from './saved-snapshots.js';

/** Reads what a run of release 0.1.0 left if it was killed while an agent worked, or during a scored wave. */

interface OldGuard {
  baseline: { patterns: string[]; files: Map<string, { mode: number; content: Buffer }> };
  watches: { exempt: string[] }[];
}

interface OldManifest {
  entries: [string, { digest: string; mode: number }][];
  skipped: string[];
}

export const OLD_GUARD = 'guard.bin';
export const OLD_WAVES = 'best';

export async function readOldGuard(workspace: Workspace, runFolder: string): Promise<SavedSnapshot> {
  const { baseline, watches } = v8.deserialize(fs.readFileSync(path.join(runFolder, OLD_GUARD))) as OldGuard;
  const snapshot = emptySnapshot();
  for (const [file, { mode, content }] of baseline.files) snapshot.files.set(file, stateOf(workspace, mode, content));
  // That release entered no folder with a dependency's name, so the files in one are not new.
  const { folders, skipped } = await workspace.snapshot();
  for (const folder of [...folders.keys(), ...skipped.keys()]) {
    if (DEPENDENCY_FOLDER.test(path.posix.basename(folder))) snapshot.skipped.set(folder, 'unrelated');
  }
  return { snapshot, protection: { patterns: baseline.patterns, exempt: watches.flatMap(({ exempt }) => exempt) } };
}

export function readOldWave(workspace: Workspace, runFolder: string, task: string): SavedSnapshot | undefined {
  const folder = path.join(runFolder, OLD_WAVES, task);
  if (!fs.existsSync(path.join(folder, 'manifest'))) return undefined;
  const { entries, skipped } = JSON.parse(fs.readFileSync(path.join(folder, 'manifest'), 'utf8')) as OldManifest;
  const snapshot = emptySnapshot();
  for (const [file, { digest, mode }] of entries) {
    if (!isFileSkipped(file, workspace.form))
      snapshot.files.set(file, stateOf(workspace, mode, fs.readFileSync(path.join(folder, digest))));
  }
  for (const each of skipped) snapshot.skipped.set(each, 'unrelated');
  return { snapshot };
}

function stateOf({ contents }: Workspace, mode: number, content: Buffer): FileState {
  return { mode, size: content.length, id: contents.add(content), stamp: '', isStampReliable: false, isIgnored: false };
}
