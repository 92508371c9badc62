import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { replaceFile, tryRead } from '../support/files.js';
import { type Original, undo } from './baseline.js';
import { bulkyFolders } from './copy.js';
import { walk } from './walk.js';

interface Entry {
  digest: string;
  mode: number;
  isLink: boolean;
}

/**
 * A working tree as it was at one moment, on disk, so that it outlasts a kill. It needs no git. Contents are stored under
 * their digests, where no test runner would pick them up.
 */
export class Rollback {
  readonly #top: string;
  readonly #folder: string;
  readonly #wanted: string[];

  /** Folders that git ignores are left alone, unless they are `wanted`. */
  constructor(top: string, folder: string, wanted: string[]) {
    this.#top = top;
    this.#folder = folder;
    this.#wanted = wanted;
  }

  get isSaved(): boolean {
    return fs.existsSync(this.#manifest);
  }

  async save(): Promise<void> {
    this.forget();
    fs.mkdirSync(this.#folder, { recursive: true });
    const { files, skipped } = await this.#survey();
    const entries = files.flatMap((file) => {
      const found = this.#read(file);
      if (found) fs.writeFileSync(path.join(this.#folder, digestOf(found)), found.content);
      return found ? [[file, { digest: digestOf(found), mode: found.mode, isLink: found.isLink }]] : [];
    });
    replaceFile(this.#manifest, JSON.stringify({ entries, skipped }));
  }

  async changes(): Promise<string[]> {
    const { saved, skipped } = this.#saved();
    return [...new Set([...saved.keys(), ...(await this.#survey(skipped)).files])].filter((file) => {
      const [before, now] = [saved.get(file), this.#read(file)];
      return before?.mode !== now?.mode || before?.digest !== (now && digestOf(now));
    });
  }

  /** What stood in the files' place is moved under `aside`, since it may be a person's edit. */
  async restore(aside: string): Promise<void> {
    const changed = await this.changes();
    this.#putBack(changed, aside);
    // With the old rules back, git shows what the new ones were hiding.
    if (changed.some((file) => path.basename(file) === '.gitignore')) this.#putBack(await this.changes(), aside);
  }

  #putBack(files: string[], aside: string): void {
    const { saved } = this.#saved();
    const originals = files.flatMap((file) => {
      const entry = saved.get(file);
      return entry
        ? [[file, { ...entry, content: fs.readFileSync(path.join(this.#folder, entry.digest)) }] as const]
        : [];
    });
    undo(this.#top, { patterns: [], files: new Map(originals) }, files, aside);
  }

  forget(): void {
    fs.rmSync(this.#manifest, { force: true });
    fs.rmSync(this.#folder, { recursive: true, force: true });
  }

  get #manifest(): string {
    return path.join(this.#folder, 'manifest');
  }

  #saved(): { saved: Map<string, Entry>; skipped: string[] } {
    const { entries, skipped } = JSON.parse(fs.readFileSync(this.#manifest, 'utf8')) as {
      entries: [string, Entry][];
      skipped: string[];
    };
    return { saved: new Map(entries), skipped };
  }

  /** A folder that was `neverSaved` is not entered, whatever git says of it now: all its files would look new. */
  async #survey(neverSaved: string[] = []): Promise<{ files: string[]; skipped: string[] }> {
    const kindOf = await bulkyFolders(this.#top, this.#wanted);
    const skipped = new Set(neverSaved);
    const enters = (folder: string, name: string): boolean => {
      if (kindOf(folder, name)) skipped.add(folder);
      return !skipped.has(folder);
    };
    return { files: [...walk(this.#top, enters)], skipped: [...skipped] };
  }

  #read(file: string): Original | undefined {
    const absolute = path.join(this.#top, file);
    return tryRead(() => {
      const stats = fs.lstatSync(absolute);
      const isLink = stats.isSymbolicLink();
      if (!isLink && !stats.isFile()) return undefined;
      return {
        mode: stats.mode,
        isLink,
        content: isLink ? fs.readlinkSync(absolute, 'buffer') : fs.readFileSync(absolute),
      };
    });
  }
}

function digestOf({ content }: Original): string {
  return createHash('sha256').update(content).digest('hex');
}
