import fs from 'node:fs';
import path from 'node:path';
import { ignoredWritesOf } from '../../core/schedule/ignored-writes.js';
import { move, replaceFile, tryRead } from '../../support/files.js';
import { ancestorsOf } from '../../workspace/walk.js';
import { makeFolder, moveAside, removeEmptyFolder } from '../../workspace/write-files.js';
import type { Engine } from '../engine.js';
import { UNDONE } from '../task/watch-changes.js';
import { type GateTree, sortUndeclared } from './gate-tree.js';

/** In the run's folder. Each hidden file is named by its place in the list, so that no test runner finds it. */
const HIDDEN = 'hidden';
const LIST = 'list.json';

/**
 * The gate's tree in the user's own folder. Only the ignored paths that agents created are hidden. The others are the
 * user's own set-up, and stand for what `setup` would make.
 */
export async function gateTreeInPlace(engine: Engine): Promise<GateTree> {
  const { run, top, root, runFolder, policy } = engine;
  const writes = ignoredWritesOf(run, ['created']);
  const source = { project: path.relative(top, root) || '.', policy };
  const { byAgents } = sortUndeclared(run, source, writes.length > 0 ? await listUnpublished(engine) : [], writes);
  const close = (): void => restoreHidden(top, runFolder);
  const files = byAgents.map((write) => write.path);
  return {
    byAgents,
    byOthers: [],
    show: async (view) => (view === 'all' ? close() : hide(top, runFolder, files)),
    close,
  };
}

async function listUnpublished(engine: Engine): Promise<string[]> {
  const workspace = await engine.workspace();
  if (!workspace.form.git) return [];
  const { files, folders } = await workspace.snapshot();
  return [
    ...[...files].flatMap(([file, { isIgnored }]) => (isIgnored ? file : [])),
    ...[...folders].flatMap(([folder, { isEmpty }]) => (isEmpty ? folder : [])),
  ];
}

function hide(top: string, runFolder: string, files: string[]): void {
  if (files.length === 0) return;
  replaceFile(path.join(runFolder, HIDDEN, LIST), JSON.stringify(files));
  for (const [index, file] of files.entries()) move(path.join(top, file), path.join(runFolder, HIDDEN, String(index)));
  for (const folder of [...new Set(files.flatMap(ancestorsOf))].sort().reverse()) {
    removeEmptyFolder(top, folder);
  }
}

/** Puts back what a gate hid, also after a kill. What has taken a file's place since is kept among the undone files. */
export function restoreHidden(top: string, runFolder: string): void {
  const folder = path.join(runFolder, HIDDEN);
  const list = tryRead(() => fs.readFileSync(path.join(folder, LIST), 'utf8'));
  if (list === undefined) return;
  const aside = path.join(runFolder, UNDONE, 'gate');
  fs.rmSync(aside, { recursive: true, force: true });
  for (const [index, file] of (JSON.parse(list) as string[]).entries()) {
    const hidden = path.join(folder, String(index));
    const stats = fs.lstatSync(hidden, { throwIfNoEntry: false });
    const target = path.join(top, file);
    if (!stats || (stats.isDirectory() && fs.existsSync(target))) continue;
    moveAside(top, file, aside);
    makeFolder(path.dirname(target));
    move(hidden, target);
  }
  fs.rmSync(folder, { recursive: true });
}
