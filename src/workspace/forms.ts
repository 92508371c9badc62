import fs from 'node:fs';
import path from 'node:path';
import type { Git } from './git/git.js';
import { ancestorsOf, DEPENDENCY_FOLDER, stampAt } from './walk.js';

/** All that differs between a workspace in a git repository and one in a plain folder. */
export interface WorkspaceForm {
  /** Absent in a plain folder. */
  readonly git?: Git;
  /** Called before each snapshot. */
  refresh(): Promise<void>;
  /** Whether a file is tracked, or a folder holds a tracked file. */
  isTracked(file: string): boolean;
  /** The ignored ones among untracked paths. A folder's path ends in `/`. */
  ignoredAmong(paths: string[]): Promise<Set<string>>;
  /** Whether a content can be had from the repository, so that it needs no copy. */
  hasBlob(id: string): boolean;
  readBlobs(ids: string[]): Promise<Buffer[]>;
  /** A tracked file's content as it was when the workspace first looked. */
  readOriginal(file: string): Promise<Buffer | undefined>;
}

export async function formOf(top: string): Promise<WorkspaceForm> {
  if (!fs.existsSync(path.join(top, '.git'))) return FOLDER_FORM;
  const git = new (await import('./git/git.js')).Git(top);
  const index = await git.pathOf('index').catch(() => undefined);
  return index === undefined ? FOLDER_FORM : new GitForm(git, index);
}

/** With no ignore rules to ask, only a dependency folder counts as ignored. */
const FOLDER_FORM: WorkspaceForm = {
  refresh: async () => {},
  isTracked: () => false,
  ignoredAmong: async (paths) =>
    new Set(paths.filter((each) => each.endsWith('/') && DEPENDENCY_FOLDER.test(path.posix.basename(each)))),
  hasBlob: () => false,
  readBlobs: async () => [],
  readOriginal: async () => undefined,
};

class GitForm implements WorkspaceForm {
  readonly git: Git;
  readonly #index: string;
  #indexStamp?: string;
  /** These only grow, so that `git rm --cached` cannot hide a file. */
  readonly #tracked = new Set<string>();
  readonly #blobs = new Set<string>();
  #originals?: Map<string, string>;

  constructor(git: Git, index: string) {
    this.git = git;
    this.#index = index;
  }

  async refresh(): Promise<void> {
    const stamp = stampAt(this.#index);
    if (this.#originals && stamp === this.#indexStamp) return;
    this.#indexStamp = stamp;
    const blobs = new Map<string, string>();
    for (const entry of stamp === undefined ? [] : await this.git.list(['ls-files', '--stage', '-z'])) {
      const [, mode, id = '', file = ''] = /^(\d+) (\w+) \d\t(.*)$/s.exec(entry) ?? [];
      if (!this.#tracked.has(file)) for (const each of [file, ...ancestorsOf(file)]) this.#tracked.add(each);
      if (mode !== '160000') blobs.set(file, id);
    }
    if (this.#originals) return;
    this.#originals = blobs;
    for (const id of blobs.values()) this.#blobs.add(id);
  }

  isTracked(file: string): boolean {
    return this.#tracked.has(file);
  }

  async ignoredAmong(paths: string[]): Promise<Set<string>> {
    if (paths.length === 0) return new Set();
    // Git sees on the disk which paths are folders. `./` keeps a leading colon from being read as pathspec magic.
    const asked = new Map(paths.map((each) => [`./${each.replace(/\/$/, '')}`, each]));
    const input = [...asked.keys()].join('\0');
    const { stdout } = await this.git.result(['check-ignore', '--no-index', '-z', '--stdin'], { input });
    return new Set(stdout.split('\0').flatMap((each) => asked.get(each) ?? []));
  }

  hasBlob(id: string): boolean {
    return this.#blobs.has(id);
  }

  readBlobs(ids: string[]): Promise<Buffer[]> {
    return this.git.readBlobs(ids);
  }

  async readOriginal(file: string): Promise<Buffer | undefined> {
    const id = this.#originals?.get(file);
    return id === undefined ? undefined : (await this.readBlobs([id]))[0];
  }
}
