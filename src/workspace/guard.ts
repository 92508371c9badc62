import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { replaceFile } from '../support/files.js';
import { type Baseline, type Difference, differences, takeBaseline, undo, withOriginals } from './baseline.js';
import { Protection } from './protected-paths.js';

/** What one task may and may not change. A script has only exemptions, for the sake of agents that work beside it. */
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
  /** The rules that the baseline was taken under. Absent while no task protects anything. */
  #protection?: Protection;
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
    const files = revert(top, baseline, protectionOf(baseline, watches), folder).map((difference) => difference.file);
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
    if (!this.#protection) return;
    const undone = revert(this.#top, this.#baseline, this.#protection, this.#folder);
    for (const watcher of this.#watchers) watcher.found.push(...undone);
  }

  #rebase(): void {
    const file = path.join(this.#folder, SAVED);
    const watches = [...this.#watchers];
    const patterns = [...new Set(watches.flatMap((watch) => watch.patterns))];
    if (patterns.length === 0) {
      if (this.#protection) fs.rmSync(file, { force: true });
      this.#protection = undefined;
      return;
    }
    const taken = takeBaseline(this.#top, patterns, this.#baseline);
    // Other agents are still at work, and may have written since the tree was settled.
    this.#baseline = this.#protection ? withOriginals(taken, this.#baseline, this.#protection) : taken;
    this.#protection = protectionOf(this.#baseline, watches);
    replaceFile(file, v8.serialize({ baseline: this.#baseline, watches }));
  }
}

/** What any task at work protects is protected, unless one of them has it among its outputs. */
function protectionOf({ patterns }: Baseline, watches: Watch[]): Protection {
  return new Protection(
    patterns,
    watches.flatMap((watch) => watch.exempt),
  );
}

function revert(top: string, baseline: Baseline, protection: Protection, folder: string): Difference[] {
  const forbidden = differences(top, baseline).filter(({ file }) => protection.forbids(file));
  const aside = path.join(folder, UNDONE, String(Date.now()));
  undo(
    top,
    baseline,
    forbidden.map(({ file }) => file),
    aside,
  );
  return forbidden;
}
