import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../files.js';
import { type Original, undo } from '../guard/baseline.js';
import { bulkyFolders } from './copy.js';
import { unlessGone, walk } from './walk.js';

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
    const entries = (await this.#files()).flatMap((file) => {
      const found = this.#read(file);
      if (found) fs.writeFileSync(path.join(this.#folder, digestOf(found)), found.content);
      return found ? [[file, { digest: digestOf(found), mode: found.mode, isLink: found.isLink }]] : [];
    });
    replaceFile(this.#manifest, JSON.stringify(entries));
  }

  async changes(): Promise<string[]> {
    const saved = this.#saved();
    return [...new Set([...saved.keys(), ...(await this.#files())])].filter((file) => {
      const [before, now] = [saved.get(file), this.#read(file)];
      return before?.mode !== now?.mode || before?.digest !== (now && digestOf(now));
    });
  }

  /** What stood in the files' place is moved under `aside`, since it may be a person's edit. */
  restore(files: string[], aside: string): void {
    const saved = this.#saved();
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

  #saved(): Map<string, Entry> {
    return new Map(JSON.parse(fs.readFileSync(this.#manifest, 'utf8')) as [string, Entry][]);
  }

  async #files(): Promise<string[]> {
    const kindOf = await bulkyFolders(this.#top, this.#wanted);
    return [...walk(this.#top, (folder, name) => kindOf(folder, name) === undefined)];
  }

  #read(file: string): Original | undefined {
    const absolute = path.join(this.#top, file);
    return unlessGone(() => {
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
