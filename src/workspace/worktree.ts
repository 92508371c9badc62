import fs from 'node:fs';
import path from 'node:path';
import type { Trees } from '../core/journal/events.js';
import { tryRead } from '../support/files.js';
import type { Redactor } from '../support/secrets/redactor.js';
import type { Git } from './git/git.js';
import { EMPTY_FOLDER } from './git/objects.js';
import { sortIgnored } from './ignored.js';

export interface Taken {
  snapshot: Trees;
  /** What tasks have written that does not travel. */
  leftBehind: string[];
  /** Of those, the folders that are repositories themselves. */
  repositories: string[];
}

/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';
export const IGNORED = ['--others', '--ignored', '--exclude-standard', '--directory'];
const MOST_STRAYS_BY_NAME = 1_000;

/**
 * Turns a working tree into snapshots and back. It has an index of its own for each half of a snapshot, so nothing
 * that a task does to the repository's index or branches matters. All its state is in `folder`, for a later process.
 */
export class Worktree {
  readonly #git: Git;
  readonly #tracked: Git;
  readonly #carried: Git;
  readonly #folder: string;
  readonly #journals: string;

  private constructor(git: Git, folder: string, journals: string, objects: string) {
    this.#git = git;
    this.#folder = folder;
    this.#journals = journals;
    this.#tracked = git.with({ GIT_INDEX_FILE: this.#file('index') });
    this.#carried = git.with({
      GIT_DIR: this.#file('carried.git'),
      GIT_WORK_TREE: git.top,
      GIT_OBJECT_DIRECTORY: objects,
    });
  }

  /** `journals` is Baton's own folder, from the top of the repository. */
  static async open(git: Git, folder: string, journals: string): Promise<Worktree> {
    const worktree = new Worktree(git, folder, journals, await git.pathOf('objects'));
    if (!fs.existsSync(folder)) await worktree.#create();
    return worktree;
  }

  /** Says that whatever is in the tree now is no task's work: checkouts, credentials and the like of earlier steps. */
  async markBaseline(): Promise<void> {
    const byName = await this.#untracked();
    const strays = byName.length > MOST_STRAYS_BY_NAME ? await this.#untracked('--directory') : byName;
    const carried = new Set(await this.#carried.list(['ls-files', '-z']));
    const ignored = (await this.#tracked.list(['ls-files', '-z', ...IGNORED])).filter(
      (entry) => !entry.endsWith('/') && !carried.has(entry),
    );
    this.#exclude([...strays, ...ignored, this.#journals]);
    fs.writeFileSync(this.#file('baseline'), '');
  }

  /** `wanted` names the ignored paths that travel whatever their size. */
  async take(wanted: string[], redactor?: Redactor): Promise<Taken> {
    // Git would record a repository inside this one as a link to a commit that nobody else has.
    const repositories = (await this.#untracked()).filter((entry) => entry.endsWith('/'));
    this.#exclude(repositories);
    await this.#tracked.run([...this.#excludes, 'add', '--all']);
    const files = await this.#tracked.run(['write-tree']);

    const before = await this.#carried.list(['ls-files', '-z']);
    const sorted = sortIgnored(this.#git.top, await this.#tracked.list(['ls-files', '-z', '--others', '--directory']), {
      wanted,
      carried: withFolders(before),
      since: fs.statSync(this.#file('baseline')).ctimeMs,
      journals: this.#journals,
      isSensitive: (file) =>
        redactor?.finds(`${file}\0${tryRead(() => fs.readFileSync(path.join(this.#git.top, file)))}`) ?? false,
    });
    const carried = await this.#store(before, sorted.files, sorted.emptyFolders);
    return { snapshot: { files, carried }, repositories, leftBehind: [...repositories, ...sorted.leftBehind] };
  }

  /** Makes the tree match a snapshot. It removes only files that the last snapshot, taken or restored, held. */
  async restore({ files, carried }: Trees): Promise<void> {
    await this.#carried.run(['read-tree', '--reset', '-u', carried]);
    for (const entry of await this.#carried.list(['ls-files', '-z'])) {
      if (path.posix.basename(entry) === EMPTY_FOLDER) fs.rmSync(path.join(this.#git.top, entry), { force: true });
    }
    // Tracked files go last, so that a carried file cannot stand in for what will be published.
    await this.#tracked.run(['read-tree', '--reset', '-u', files]);
  }

  /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
  async moveHead(commit: string): Promise<void> {
    await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
    copyIndex(this.#file('index'), await this.#git.pathOf('index'));
  }

  async #create(): Promise<void> {
    const format = await this.#git.run(['rev-parse', '--show-object-format']);
    await this.#git.run([
      'init',
      '--quiet',
      '--bare',
      '--template=',
      `--object-format=${format}`,
      this.#file('carried.git'),
    ]);
    fs.mkdirSync(this.#file('carried.git/info'));
    fs.writeFileSync(this.#file('carried.git/info/attributes'), NO_CONVERSION);
    fs.writeFileSync(this.#file('excludes'), '');
    copyIndex(await this.#git.pathOf('index'), this.#file('index'));
  }

  async #store(before: string[], files: string[], emptyFolders: string[]): Promise<string> {
    const git = this.#carried;
    const kept = new Set(files);
    const gone = before.filter((entry) => !kept.has(entry));
    const input = (lines: string[]): { input: string } => ({ input: lines.map((line) => `${line}\0`).join('') });

    if (gone.length > 0) await git.run(['update-index', '--force-remove', '-z', '--stdin'], input(gone));
    if (files.length > 0) await git.run(['update-index', '--add', '--replace', '-z', '--stdin'], input(files));
    if (emptyFolders.length > 0) {
      const blob = await git.run(['hash-object', '-w', '--stdin'], { input: '' });
      const markers = emptyFolders.map((folder) => `100644 ${blob}\t${folder}/${EMPTY_FOLDER}`);
      await git.run(['update-index', '-z', '--index-info'], input(markers));
    }
    return git.run(['write-tree']);
  }

  #untracked(...flags: string[]): Promise<string[]> {
    return this.#tracked.list([
      ...this.#excludes,
      'ls-files',
      '-z',
      '--others',
      '--exclude-standard',
      '--no-empty-directory',
      ...flags,
    ]);
  }

  get #excludes(): string[] {
    return ['-c', `core.excludesFile=${this.#file('excludes')}`];
  }

  #exclude(paths: string[]): void {
    fs.appendFileSync(this.#file('excludes'), excludeLines(paths));
  }

  #file(name: string): string {
    return path.join(this.#folder, name);
  }
}

/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
export function copyIndex(from: string, to: string): void {
  if (fs.existsSync(from)) fs.cpSync(from, to, { preserveTimestamps: true });
}

function withFolders(files: string[]): Set<string> {
  const paths = new Set(files);
  for (const entry of paths) {
    if (entry.includes('/')) paths.add(path.posix.dirname(entry));
  }
  return paths;
}

/** Lines for an ignore file that match just these paths. */
export function excludeLines(paths: string[]): string {
  return paths.map((entry) => `/${entry.replace(/[\\*?[ ]/g, '\\$&').replace(/[\r\n]/g, '?')}\n`).join('');
}
