import fs from 'node:fs';
import path from 'node:path';
import { move, replaceFile, tryRead } from '../../support/files.js';
import { listSome } from '../../support/text.js';
import { ancestorsOf, stampAt } from '../../workspace/walk.js';
import { makeFolder, moveAside, removeEmptyFolder } from '../../workspace/write-files.js';
import { UNDONE } from '../task/watch-changes.js';

/** Moves files of the user's folder out of the gate's sight, and back. No version of a file is ever deleted. */

/** In the run's folder. Each hidden file is named by its place in the list, so that no test runner finds it. */
const HIDDEN = 'hidden';
const LIST = 'list.json';

interface List {
  files: string[];
  /** The folders that were removed with them, each with its mode. */
  folders: [string, number][];
}

/** The files that were written again while they were hidden, and the folder that keeps their other version. */
export interface Displaced {
  files: string[];
  aside: string;
}

/** `isOwn` tells which of their folders go with the files, once they are empty. */
export function hideFiles(top: string, runFolder: string, wanted: string[], isOwn: (folder: string) => boolean): void {
  // A check may have removed some.
  const files = wanted.filter((file) => stampAt(path.join(top, file)));
  if (files.length === 0) return;
  const own = [...new Set(files.flatMap(ancestorsOf))].filter(isOwn).sort();
  const list: List = { files, folders: own.map((folder) => [folder, fs.statSync(path.join(top, folder)).mode]) };
  replaceFile(path.join(runFolder, HIDDEN, LIST), JSON.stringify(list));
  for (const [index, file] of files.entries()) move(path.join(top, file), path.join(runFolder, HIDDEN, String(index)));
  for (const folder of own.reverse()) removeEmptyFolder(top, folder);
}

/** Puts the hidden files back, also after a kill. Where one has been written again meanwhile, `keeps` says which version stays. */
export function restoreHidden(top: string, runFolder: string, keeps: 'hidden' | 'newer'): Displaced {
  const folder = path.join(runFolder, HIDDEN);
  const displaced: Displaced = { files: [], aside: path.join(runFolder, UNDONE, `gate-${Date.now()}`) };
  const text = tryRead(() => fs.readFileSync(path.join(folder, LIST), 'utf8'));
  if (text === undefined) return displaced;
  const { files, folders } = JSON.parse(text) as List;
  for (const [each, mode] of folders) tryRead(() => fs.mkdirSync(path.join(top, each), { mode }));

  for (const [index, file] of files.entries()) {
    const [hidden, target] = [path.join(folder, String(index)), path.join(top, file)];
    const [old, newer] = [hidden, target].map((each) => tryRead(() => fs.lstatSync(each)));
    if (!old || (newer && old.isDirectory() && newer.isDirectory())) continue;
    const isSame =
      newer?.isFile() &&
      old.isFile() &&
      newer.size === old.size &&
      fs.readFileSync(hidden).equals(fs.readFileSync(target));
    if (newer && !isSame) displaced.files.push(file);
    if (newer && !isSame && keeps === 'newer') {
      moveAside(folder, String(index), displaced.aside, file);
      continue;
    }
    if (!isSame) moveAside(top, file, displaced.aside);
    makeFolder(path.dirname(target));
    move(hidden, target);
  }
  fs.rmSync(folder, { recursive: true });
  return displaced;
}

export function describeDisplaced(root: string, { files, aside }: Displaced): string {
  return `${listSome(files)} changed while the last gate had it hidden. The other version is kept in ${path.relative(root, aside)}.`;
}
