import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import type { Snapshot } from './snapshot.js';
import { ancestorsOf, stampAt } from './walk.js';
import { copyFile, linkOrCopy, makeFolder, remove, removeEmptyFolder, writeFile } from './write-files.js';

/**
 * A task also needs files that snapshots skip: installed dependencies, its attempts' folders, and the `.git` of a repository
 * inside the tree. They are no part of a change set, so they are not merged: the last writer wins.
 */

/** Files in which Python and Node's package managers record the project's absolute path. */
const HOLDS_PATHS = /(?:\.pth|\.egg-link|\/__editable__[^/]*\.py|\/pyvenv\.cfg|\/\.?bin\/[^/]+)$/;
const LARGEST_REWRITTEN = 64 * 1024;

/** Each file has a value that changes when it is written or replaced. A stamp would also change with each new hard link. */
export type UnwatchedFiles = Map<string, string | undefined>;

export function listUnwatched(top: string, { skipped, folders }: Snapshot): UnwatchedFiles {
  return listBelow(top, [
    ...[...skipped].flatMap(([folder, reason]) => (reason === 'dependencies' || reason === 'attempts' ? folder : [])),
    ...[...folders].flatMap(([folder, { isRepository }]) => (isRepository ? `${folder}/.git` : [])),
  ]);
}

/** The files and empty folders at or under some paths. */
export function listBelow(top: string, paths: string[]): UnwatchedFiles {
  const roots = [...paths];
  const files: UnwatchedFiles = new Map();
  // The list grows as folders are found in it.
  for (const entry of roots) {
    const stats = tryRead(() => fs.lstatSync(path.join(top, entry)));
    const names = stats?.isDirectory() ? tryRead(() => fs.readdirSync(path.join(top, entry))) : undefined;
    for (const name of names ?? []) roots.push(`${entry}/${name}`);
    if (stats && !names?.length)
      files.set(entry, stats.isDirectory() ? 'empty folder' : `${stats.ino}:${stats.size}:${stats.mtimeMs}`);
  }
  return files;
}

/** Does to the tree `to` what has been done to these files in the tree `from`, between the two lists. */
export function copyUnwatched(from: string, to: string, before: UnwatchedFiles, now: UnwatchedFiles): void {
  const plainFolders = new Set<string>();
  // Behind a link lie other files, such as the sources of a package of this very project.
  const isReachable = (file: string): boolean =>
    ancestorsOf(file).every((folder) => {
      if (plainFolders.has(folder)) return true;
      const stats = fs.lstatSync(path.join(to, folder), { throwIfNoEntry: false });
      if (stats?.isDirectory()) plainFolders.add(folder);
      return stats?.isDirectory() ?? true;
    });

  const gone = [...before.keys()].filter((file) => !now.has(file) && isReachable(file));
  for (const file of gone) {
    if (before.get(file) === 'empty folder') removeEmptyFolder(to, file);
    else remove(path.join(to, file));
  }
  for (const folder of [...new Set(gone.flatMap(ancestorsOf))].sort().reverse()) {
    if (!stampAt(path.join(from, folder))) removeEmptyFolder(to, folder);
  }
  plainFolders.clear();
  for (const [file, state] of now) {
    if (state !== before.get(file) && isReachable(file)) copyOne(from, to, file);
  }
}

function copyOne(from: string, to: string, file: string): void {
  const [source, target] = [path.join(from, file), path.join(to, file)];
  const stats = tryRead(() => fs.lstatSync(source));
  if (!stats) return;
  const existing = fs.lstatSync(target, { throwIfNoEntry: false });
  if (stats.isDirectory() && !existing) makeFolder(target);
  if (stats.isDirectory()) return;
  if (existing) remove(target);

  const mayHoldPaths = stats.isFile() && stats.size <= LARGEST_REWRITTEN && HOLDS_PATHS.test(file);
  const content = stats.isSymbolicLink()
    ? fs.readlinkSync(source, 'buffer')
    : mayHoldPaths
      ? fs.readFileSync(source)
      : undefined;
  if (content?.includes(from) && !content.includes(0)) {
    const tree = new RegExp(`${from.replace(/[^\w/]/g, '\\$&')}(?![\\w.-])`, 'g');
    writeFile(to, file, stats.mode, Buffer.from(content.toString().replace(tree, () => to)));
  } else if (isSafeToLink(`${path.basename(from)}/${file}`)) {
    linkOrCopy(source, target);
  } else {
    copyFile(source, target);
  }
}

/** Package managers replace a file rather than write into it. Git does so only for its objects. */
function isSafeToLink(file: string): boolean {
  return !file.split('/').includes('.git') || file.includes('/objects/');
}
