import fs from 'node:fs';
import path from 'node:path';
import { covers } from '../support/globs.js';
import { DEPENDENCY_FOLDER } from './walk.js';

/** Paths here are from the top of the repository. */
export interface CarryRules {
  /** Paths and globs that travel whatever their size. */
  wanted: string[];
  /** What travels already. */
  carried: Set<string>;
  /** Files that have not changed since this time were here before any task ran. */
  since: number;
  /** Baton's own folder. Of it, only tasks' exec folders travel. */
  journals: string;
  /** Whether a file that nobody asked for must stay behind. */
  isSensitive(file: string): boolean;
}

export interface Sorted {
  files: string[];
  emptyFolders: string[];
  leftBehind: string[];
}

const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;

/** Decides which of the files that git does not track go along to the next job. */
export function sortIgnored(top: string, untracked: string[], rules: CarryRules): Sorted {
  const sorted: Sorted = { files: [], emptyFolders: [], leftBehind: [] };
  const small: string[] = [];
  const pending = untracked.map((entry) => entry.replace(/\/$/, ''));

  for (const entry of pending) {
    const stats = fs.lstatSync(path.join(top, entry), { throwIfNoEntry: false });
    const name = path.posix.basename(entry);
    if (!stats || name === '.git') continue;
    const isNew = stats.ctimeMs >= rules.since;
    const isBookkeeping = covers(rules.journals, entry);

    if (!isBookkeeping && (DEPENDENCY_FOLDER.test(name) || STAYS_BEHIND.test(name)) && !isNamed(entry, name, rules)) {
      if (isNew) sorted.leftBehind.push(entry);
    } else if (stats.isDirectory()) {
      const names = fs.readdirSync(path.join(top, entry));
      for (const child of names) pending.push(`${entry}/${child}`);
      if (names.length === 0 && !isBookkeeping && (isNew || rules.carried.has(entry))) sorted.emptyFolders.push(entry);
    } else if (isBookkeeping) {
      if (/^\/[^/]+\/tasks\/.+\/exec\//.test(entry.slice(rules.journals.length)) && isStorable(stats))
        sorted.files.push(entry);
    } else if (
      isStorable(stats) &&
      (rules.carried.has(entry) || rules.wanted.some((pattern) => covers(pattern, entry)))
    ) {
      sorted.files.push(entry);
    } else if (isNew) {
      (isStorable(stats) && stats.size <= SMALL_FILE_BYTES && !rules.isSensitive(entry)
        ? small
        : sorted.leftBehind
      ).push(entry);
    }
  }

  // The walk is breadth first, so a marker near the top goes before a build folder's many files.
  return {
    files: [...sorted.files, ...small.slice(0, MOST_SMALL_FILES)],
    emptyFolders: sorted.emptyFolders,
    leftBehind: [...sorted.leftBehind, ...small.slice(MOST_SMALL_FILES)],
  };
}

/** A dependency folder or `.env` file travels only if a pattern spells out its name, not for lying in a wanted folder. */
function isNamed(entry: string, name: string, { wanted, carried }: CarryRules): boolean {
  return carried.has(entry) || wanted.some((pattern) => pattern.split('/').includes(name));
}

function isStorable(stats: fs.Stats): boolean {
  return stats.isFile() || stats.isSymbolicLink();
}
