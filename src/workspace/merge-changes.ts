import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withFolder } from '../support/files.js';
import type { Change, ChangeSet } from './change-set.js';
import type { WorkspaceForm } from './forms.js';
import { Git } from './git/git.js';
import { isRegularFile, type Snapshot } from './snapshot.js';
import { ancestorsOf, stampAt } from './walk.js';
import { copyFile, makeFolder, moveAside, remove, removeEmptyFolder, writeFile } from './write-files.js';

/** A tree's changes since the moment at which the two trees were the same. */
export interface MergeSide extends ChangeSet {
  top: string;
  form: WorkspaceForm;
  before: Snapshot;
  after: Snapshot;
}

export interface MergeRules {
  /** Whether a clash over a file is a conflict. If not, their version stands, and ours is moved to the folder `aside`. */
  matters(change: Change): boolean;
  aside: string;
}

/** `overwritten` are the files of which only their version was kept. */
export type MergeOutcome = { overwritten: string[] } | { conflicts: string[] };

/** Lays the changes of `theirs` over the tree of `ours`: all of them, or on a conflict, none. */
export async function mergeChanges(
  ours: MergeSide,
  theirs: MergeSide,
  { matters, aside }: MergeRules,
): Promise<MergeOutcome> {
  const changedByUs = new Set(ours.changes.map(({ file }) => file));
  const conflicts = fileAgainstFolder(ours, theirs);
  const overwritten: string[] = [];
  const merged = new Map<string, Buffer>();

  for (const change of theirs.changes.filter(({ file }) => changedByUs.has(file))) {
    const { file } = change;
    const [ourFile, theirFile] = [ours.after.files.get(file), theirs.after.files.get(file)];
    const isSame = ourFile && theirFile ? ourFile.id && ourFile.id === theirFile.id : ourFile === theirFile;
    if (isSame) continue;
    const content = await mergeText(file, ours, theirs);
    if (content) merged.set(file, content);
    else (matters(change) ? conflicts : overwritten).push(file);
  }

  // Scripts may be running in our tree. Nothing below awaits, so a write of theirs cannot slip in for long.
  const isStale = ({ file }: Change): boolean =>
    ours.after.files.has(file) || !ours.after.folders.has(file)
      ? stampAt(path.join(ours.top, file)) !== ours.after.files.get(file)?.stamp
      : false;
  conflicts.push(...theirs.changes.filter(isStale).map(({ file }) => file));
  if (conflicts.length > 0) return { conflicts: [...new Set(conflicts)] };
  for (const file of overwritten) moveAside(ours.top, file, aside);
  apply(ours, theirs, merged);
  return { overwritten };
}

/** The paths at which one side wrote a file and the other wrote inside a folder. */
function fileAgainstFolder(ours: MergeSide, theirs: MergeSide): string[] {
  const written = ({ changes }: MergeSide): string[] =>
    changes.filter(({ how }) => how !== 'deleted').map(({ file }) => file);
  const inTheWay = (one: MergeSide, other: MergeSide): string[] => {
    const folders = new Set(written(other).flatMap(ancestorsOf));
    return written(one).filter((file) => folders.has(file));
  };
  return [...inTheWay(ours, theirs), ...inTheWay(theirs, ours)];
}

/** Undefined if the lines conflict, if the file is not text on all three sides, or if git is not installed. */
async function mergeText(file: string, ours: MergeSide, theirs: MergeSide): Promise<Buffer | undefined> {
  const states = [ours.after, theirs.before, theirs.after].map(({ files }) => files.get(file));
  if (!states.every((state) => state && isRegularFile(state))) return undefined;
  const contents = [
    ...(await ours.read('after', [file])),
    ...(await theirs.read('before', [file])),
    ...(await theirs.read('after', [file])),
  ].filter((content) => content !== undefined);
  if (contents.length < 3) return undefined;

  return withFolder(os.tmpdir(), async (folder) => {
    for (const [index, content] of contents.entries()) fs.writeFileSync(path.join(folder, String(index)), content);
    const { code } = await new Git(folder).result(['merge-file', '--quiet', '0', '1', '2']);
    return code === 0 ? fs.readFileSync(path.join(folder, '0')) : undefined;
  });
}

function apply({ top, after: now }: MergeSide, theirs: MergeSide, merged: Map<string, Buffer>): void {
  const { before, after, changes } = theirs;
  for (const { file } of changes.filter(({ how }) => how === 'deleted'))
    if (now.files.has(file)) remove(path.join(top, file));
  // Caches would keep a deleted folder alive.
  const isDeleted = (folder: string): boolean => before.folders.has(folder) && !after.folders.has(folder);
  for (const [folder, reason] of now.skipped) {
    if (reason === 'cache' && isDeleted(path.posix.dirname(folder))) remove(path.join(top, folder));
  }
  for (const folder of [...before.folders.keys()].reverse().filter(isDeleted)) {
    if (now.folders.has(folder) && !now.files.has(`${folder}/.DS_Store`)) remove(path.join(top, folder, '.DS_Store'));
    removeEmptyFolder(top, folder);
  }

  for (const { file } of changes) {
    const state = after.files.get(file);
    if (!state) continue;
    const content = merged.get(file);
    const target = path.join(top, file);
    if (content) {
      const keptMode = state.mode === before.files.get(file)?.mode ? now.files.get(file)?.mode : undefined;
      writeFile(top, file, keptMode ?? state.mode, content);
    } else {
      remove(target);
      copyFile(path.join(theirs.top, file), target);
    }
  }
  for (const [folder, { isEmpty }] of after.folders) {
    if (isEmpty && !before.folders.has(folder) && !stampAt(path.join(top, folder))) makeFolder(path.join(top, folder));
  }
}
