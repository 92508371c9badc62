import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { replaceFile } from '../files.js';
import { type Baseline, type Difference, differences, takeBaseline, undo } from './baseline.js';
import { Protection } from './rules.js';

/** What one task may and may not change. */
export interface Watch {
  patterns: string[];
  exempt: string[];
}

interface Watcher extends Watch {
  found: Difference[];
}

const SAVED = 'guard.bin';
export const UNDONE = 'undone';

/**
 * Keeps the protected files of one working tree as they are while agents work in it.
 *
 * Agents that work at once share a baseline, or one could take another's tampering for the original. For the same
 * reason there is no telling which of them made a change, and each is told of it.
 */
export class Guard {
  readonly #top: string;
  readonly #folder: string;
  readonly #watchers = new Set<Watcher>();
  #baseline: Baseline = { patterns: [], files: new Map() };

  /** `folder` is the run's own. */
  constructor(top: string, folder: string) {
    this.#top = top;
    this.#folder = folder;
  }

  /** Undoes what an agent did to protected files before its run was killed, and returns their paths. */
  static recover(top: string, folder: string): string[] {
    const file = path.join(folder, SAVED);
    if (!fs.existsSync(file)) return [];
    const { baseline, watches } = v8.deserialize(fs.readFileSync(file)) as { baseline: Baseline; watches: Watch[] };
    const files = revert(top, baseline, watches, folder).map((difference) => difference.file);
    fs.rmSync(file);
    return files;
  }

  /** Returns the way to stop watching, which undoes what was forbidden and tells what that was. */
  watch(watch: Watch): () => Difference[] {
    this.#settle();
    const watcher: Watcher = { ...watch, found: [] };
    this.#watchers.add(watcher);
    this.#rebase();
    return () => {
      this.#settle();
      this.#watchers.delete(watcher);
      this.#rebase();
      return watcher.found;
    };
  }

  #settle(): void {
    if (this.#watchers.size === 0) return;
    const undone = revert(this.#top, this.#baseline, [...this.#watchers], this.#folder);
    for (const watcher of this.#watchers) watcher.found.push(...undone);
  }

  #rebase(): void {
    const file = path.join(this.#folder, SAVED);
    const watches = [...this.#watchers];
    if (watches.length === 0) {
      fs.rmSync(file, { force: true });
      return;
    }
    this.#baseline = takeBaseline(this.#top, [...new Set(watches.flatMap((watch) => watch.patterns))], this.#baseline);
    replaceFile(file, v8.serialize({ baseline: this.#baseline, watches }));
  }
}

/** A change stands if any of the tasks at work was free to make it. */
function revert(top: string, baseline: Baseline, watches: Watch[], folder: string): Difference[] {
  const asked = new Set(watches.flatMap((watch) => watch.patterns));
  const linked = baseline.patterns.filter((pattern) => !asked.has(pattern));
  const protections = watches.map(({ patterns, exempt }) => new Protection([...patterns, ...linked], exempt));
  const forbidden = differences(top, baseline).filter(({ file }) =>
    protections.every((protection) => protection.forbids(file)),
  );
  const aside = path.join(folder, UNDONE, String(Date.now()));
  undo(
    top,
    baseline,
    forbidden.map(({ file }) => file),
    aside,
  );
  return forbidden;
}
