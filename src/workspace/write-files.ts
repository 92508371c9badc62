import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { encodeNames } from '../support/file-names.js';
import { move, tryRead } from '../support/files.js';
import { isLink } from './snapshot.js';
import { ancestorsOf } from './walk.js';

/** File systems allow 255 bytes in a name. This leaves room for a digest and the extension. */
const LONGEST_NAME_BYTES = 200;

/** Writes a file or a link in place of the file or link that is at its path. */
export function writeFile(top: string, file: string, mode: number, content: Buffer): void {
  const absolute = encodeNames(path.join(top, file));
  makeFolder(path.dirname(path.join(top, file)));
  // Writing into the old file would also change what is linked to it.
  fs.rmSync(absolute, { force: true });
  if (isLink({ mode })) {
    fs.symlinkSync(content, absolute);
  } else {
    fs.writeFileSync(absolute, content);
    fs.chmodSync(absolute, mode & 0o7777);
  }
}

/**
 * Moves what is at a path into the folder `aside`. If a file or a link stands where one of the path's folders should be,
 * that is moved instead, so that nothing is later written through a link.
 */
export function moveAside(top: string, file: string, aside: string, name?: string): void {
  const statsOf = (each: string): fs.Stats | undefined =>
    tryRead(() => fs.lstatSync(encodeNames(path.join(top, each))));
  const moved = ancestorsOf(file).find((folder) => !statsOf(folder)?.isDirectory()) ?? file;
  if (!statsOf(moved)) return;

  fs.mkdirSync(aside, { recursive: true });
  move(path.join(top, moved), freeName(aside, name ?? moved));
}

/** One flat folder, with names that no test runner would pick up. */
function freeName(aside: string, file: string): string {
  const characters = [...file.replaceAll('/', '__')];
  const length = characters.length;
  while (Buffer.byteLength(characters.join('')) > LONGEST_NAME_BYTES) characters.shift();
  const digest = characters.length < length ? `${createHash('sha256').update(file).digest('hex').slice(0, 12)}-` : '';
  for (let copy = 1; ; copy++) {
    const name = path.join(aside, `${digest}${characters.join('')}${copy > 1 ? `.${copy}` : ''}.undone`);
    if (!fs.lstatSync(name, { throwIfNoEntry: false })) return name;
  }
}

export function makeFolder(folder: string): void {
  fs.mkdirSync(encodeNames(folder), { recursive: true });
}

/** Removes a file, a link or a whole folder, if there is one. */
export function remove(file: string): void {
  fs.rmSync(encodeNames(file), { recursive: true, force: true });
}

/** Removes a folder if it is there and empty. */
export function removeEmptyFolder(top: string, folder: string): void {
  tryRead(() => fs.rmdirSync(encodeNames(path.join(top, folder))));
}

/** Copies a file or a link with its time, which build tools go by. A pipe, a socket or a file that is gone is left out. */
export function copyFile(source: string, target: string): void {
  const [from, to] = [encodeNames(source), encodeNames(target)];
  try {
    const stats = fs.lstatSync(from);
    makeFolder(path.dirname(target));
    if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from, 'buffer'), to);
    if (!stats.isFile()) return;
    fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
    fs.utimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000);
  } catch (error) {
    if (tryRead(() => fs.accessSync(from, fs.constants.R_OK) ?? true)) throw error;
  }
}

/** A hard link is much quicker than a copy. It cannot be made to another disk. */
export function linkOrCopy(source: string, target: string): void {
  try {
    makeFolder(path.dirname(target));
    if (fs.lstatSync(encodeNames(source)).isFile()) fs.linkSync(encodeNames(source), encodeNames(target));
    else copyFile(source, target);
  } catch {
    copyFile(source, target);
  }
}
