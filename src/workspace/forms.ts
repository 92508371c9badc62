import fs from 'node:fs';
import path from 'node:path';
import type { Git } from './git/git.js';
import { type Entry, readIndex, SUBMODULE_MODE } from './git/index-entries.js';
import { ancestorsOf, DEPENDENCY_FOLDER } from './walk.js';

/** All that differs between a workspace in a git repository and one in a plain folder. */
export interface WorkspaceForm {
  /** Absent in a plain folder. */
  readonly git?: Git;
  /** Whether a file is tracked, or a folder holds a tracked file. */
  isTracked(file: string): boolean;
  /** The commit that the tree records for a submodule. Undefined for any other folder. */
  submoduleCommit(folder: string): string | undefined;
  /** Says what is tracked from now on, once a turn's work has been committed or thrown away. */
  track(files: Iterable<string>, submoduleCommits: Map<string, string>): void;
  /** The ignored ones among untracked paths. A folder's path ends in `/`. */
  ignoredAmong(paths: string[]): Promise<Set<string>>;
  /** Whether a content can be had from the repository, so that it needs no copy. */
  hasBlob(id: string): boolean;
  readBlobs(ids: string[]): Promise<Buffer[]>;
  /** A tracked file's content as it was when the workspace first looked. */
  readOriginal(file: string): Promise<Buffer | undefined>;
}

/** `index` is the git index that says what is tracked. By default it is the repository's own. */
export async function formOf(top: string, index?: string): Promise<WorkspaceForm> {
  if (!fs.existsSync(path.join(top, '.git'))) return FOLDER_FORM;
  const git = new (await import('./git/git.js')).Git(top);
  // With no git installed, or a `.git` that git does not accept, the tree is a plain folder.
  const entries = await readIndex(git.with({ GIT_INDEX_FILE: index })).catch(() => undefined);
  return entries ? new GitForm(git, entries) : FOLDER_FORM;
}

/** With no ignore rules to ask, only a dependency folder counts as ignored. */
const FOLDER_FORM: WorkspaceForm = {
  isTracked: () => false,
  submoduleCommit: () => undefined,
  track: () => {},
  ignoredAmong: async (paths) =>
    new Set(paths.filter((each) => each.endsWith('/') && DEPENDENCY_FOLDER.test(path.posix.basename(each)))),
  hasBlob: () => false,
  readBlobs: async () => [],
  readOriginal: async () => undefined,
};

/** The index is read once, so that a task can neither hide a file with `git rm --cached` nor unignore one with `git add -f`. */
class GitForm implements WorkspaceForm {
  readonly git: Git;
  #tracked = new Set<string>();
  #submoduleCommits = new Map<string, string>();
  readonly #originals = new Map<string, string>();
  readonly #blobs: Set<string>;

  constructor(git: Git, entries: Map<string, Entry>) {
    this.git = git;
    const submoduleCommits = new Map<string, string>();
    for (const [file, { mode, id }] of entries)
      (mode === SUBMODULE_MODE ? submoduleCommits : this.#originals).set(file, id);
    this.#blobs = new Set(this.#originals.values());
    this.track(entries.keys(), submoduleCommits);
  }

  track(files: Iterable<string>, submoduleCommits: Map<string, string>): void {
    this.#tracked = new Set();
    for (const file of files) for (const each of [file, ...ancestorsOf(file)]) this.#tracked.add(each);
    this.#submoduleCommits = submoduleCommits;
  }

  submoduleCommit(folder: string): string | undefined {
    return this.#submoduleCommits.get(folder);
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
    const id = this.#originals.get(file);
    return id === undefined ? undefined : (await this.readBlobs([id]))[0];
  }
}
