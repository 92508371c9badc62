import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { replaceFile, tryRead } from '../../support/files.js';
import type { ProtectionRules } from '../../workspace/protection.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import { Workspace } from '../../workspace/workspace.js';

/** Snapshots that must outlast a kill. They and their contents are kept in the run's folder. */

const FOLDER = 'snapshots';
const CONTENTS = 'contents';

export interface SavedSnapshot {
  snapshot: Snapshot;
  /** The rules that held when the snapshot was taken. */
  protection?: ProtectionRules;
}

export function openWorkspace(top: string, runFolder: string, gitIndex?: string): Promise<Workspace> {
  return Workspace.open(top, path.join(runFolder, FOLDER, CONTENTS), gitIndex);
}

export function saveSnapshot(runFolder: string, name: string, saved: SavedSnapshot): void {
  replaceFile(path.join(runFolder, FOLDER, name), v8.serialize(saved));
}

export function loadSnapshot(runFolder: string, name: string): SavedSnapshot | undefined {
  const file = path.join(runFolder, FOLDER, name);
  return fs.existsSync(file) ? (v8.deserialize(fs.readFileSync(file)) as SavedSnapshot) : undefined;
}

export function forgetSnapshot(runFolder: string, name: string): void {
  fs.rmSync(path.join(runFolder, FOLDER, name), { force: true });
}

/** Removes the copies of files, unless a saved snapshot still needs them. With `force`, those snapshots go too. */
export function clearSnapshots(runFolder: string, force = false): void {
  const folder = path.join(runFolder, FOLDER);
  const isNeeded = tryRead(() => fs.readdirSync(folder))?.some((name) => name !== CONTENTS);
  if (force || !isNeeded) fs.rmSync(folder, { recursive: true, force: true });
}
