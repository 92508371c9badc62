import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import { ancestorsOf, Protection } from './protected-paths.js';
import { DEPENDENCY_FOLDER, stampOf, walk } from './walk.js';

export interface Original {
  mode: number;
  isLink: boolean;
  /** A file's bytes, or where a link leads. */
  content: Buffer;
  stamp?: string;
}

/** The protected files as they should be. */
export interface Baseline {
  /** With the places that protected links lead to. */
  patterns: string[];
  files: Map<string, Original>;
}

export interface Difference {
  file: string;
  how: 'added' | 'changed' | 'deleted';
}

/** Files that are unchanged since `earlier` are not read again. */
export function takeBaseline(top: string, patterns: string[], earlier?: Baseline): Baseline {
  const files = scan(top, patterns, earlier);
  const targets = [...files].flatMap(([file, { isLink }]) => {
    const target = isLink ? tryRead(() => path.relative(top, fs.realpathSync(path.join(top, file)))) : undefined;
    return target && !target.startsWith('..') && !patterns.includes(target) ? target : [];
  });
  return targets.length > 0
    ? takeBaseline(top, [...patterns, ...new Set(targets)], { patterns, files })
    : { patterns, files };
}

/** `taken`, except that whatever `held` forbade to change is as it was in `earlier`, present or absent. */
export function withOriginals(taken: Baseline, earlier: Baseline, held: Protection): Baseline {
  const [before, now] = [scopeOf(earlier.patterns), scopeOf(taken.patterns)];
  const kept = [...earlier.files].filter(([file]) => held.forbids(file) && now.holds(file));
  const fresh = [...taken.files].filter(([file]) => !(held.forbids(file) && before.holds(file)));
  return { patterns: taken.patterns, files: new Map([...kept, ...fresh]) };
}

export function differences(top: string, baseline: Baseline): Difference[] {
  const now = scan(top, baseline.patterns, baseline);
  return [...new Set([...baseline.files.keys(), ...now.keys()])].flatMap((file): Difference[] => {
    const [before, after] = [baseline.files.get(file), now.get(file)];
    if (!before || !after) return [{ file, how: before ? 'deleted' : 'added' }];
    return before.mode === after.mode && before.content.equals(after.content) ? [] : [{ file, how: 'changed' }];
  });
}

/** Puts files back as they were. What stood in their place is moved under `aside`, since it may be a person's edit. */
export function undo(top: string, baseline: Baseline, files: string[], aside: string): void {
  for (const file of files) moveAside(top, file, aside);
  for (const file of files) {
    const original = baseline.files.get(file);
    if (!original) continue;
    const absolute = path.join(top, file);
    fs.mkdirSync(path.dirname(absolute), { recursive: true });
    if (original.isLink) {
      fs.symlinkSync(original.content, absolute);
    } else {
      fs.writeFileSync(absolute, original.content);
      fs.chmodSync(absolute, original.mode);
    }
  }
}

/** Moves the file, or the first thing on the way to it that is not a real folder, so that nothing is written through a link. */
function moveAside(top: string, file: string, aside: string): void {
  let reached = '';
  for (const part of file.split('/')) {
    reached = path.posix.join(reached, part);
    const stats = fs.lstatSync(path.join(top, reached), { throwIfNoEntry: false });
    if (!stats) return;
    if (!stats.isDirectory()) break;
  }
  // One flat folder, with names that no test runner would pick up.
  const kept = path.join(aside, `${reached.replaceAll('/', '__').slice(-200)}.undone`);
  fs.mkdirSync(aside, { recursive: true });
  fs.rmSync(kept, { recursive: true, force: true });
  fs.renameSync(path.join(top, reached), kept);
}

interface Scope {
  enters(folder: string): boolean;
  holds(file: string): boolean;
}

/** What a baseline with these patterns takes in. */
function scopeOf(patterns: string[]): Scope {
  const protection = new Protection(patterns);
  const isNamed = (name: string): boolean => patterns.some((pattern) => pattern.split('/').includes(name));
  const isSearched = (folder: string): boolean => {
    const name = path.posix.basename(folder);
    return !folder.endsWith('.converge/journal') && (!DEPENDENCY_FOLDER.test(name) || isNamed(name));
  };
  return {
    enters: (folder) => protection.reaches(folder) && isSearched(folder),
    holds: (file) => protection.forbids(file) && ancestorsOf(file).every(isSearched),
  };
}

function scan(top: string, patterns: string[], earlier?: Baseline): Map<string, Original> {
  const { enters, holds } = scopeOf(patterns);
  const files = new Map<string, Original>();
  for (const file of walk(top, enters)) {
    const original = holds(file) && tryRead(() => read(path.join(top, file), earlier?.files.get(file)));
    if (original) files.set(file, original);
  }
  return files;
}

function read(file: string, known?: Original): Original {
  const stats = fs.lstatSync(file, { bigint: true });
  // A write within one tick of the clock can leave the stamp as it was, so a file that is this new is read again.
  const stamp = Date.now() - Number(stats.ctimeMs) > 2_000 ? stampOf(stats) : undefined;
  if (stamp && known?.stamp === stamp) return known;
  const isLink = stats.isSymbolicLink();
  const content = isLink ? fs.readlinkSync(file, 'buffer') : stats.isFile() ? fs.readFileSync(file) : Buffer.alloc(0);
  return { mode: Number(stats.mode), isLink, content, stamp };
}
