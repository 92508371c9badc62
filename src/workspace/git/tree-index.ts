import fs from 'node:fs';
import path from 'node:path';
import { completeCheckout } from './complete-checkout.js';
import type { Git } from './git.js';
import { readIndex } from './index-entries.js';
import { checkLfsUse, requireLfs, withLfsFilter } from './lfs-filter.js';
import { EMPTY_FOLDER, emptyTreeLike } from './objects.js';
import { removeSubmodulesNotIn } from './submodules.js';

/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';

/** A private git index that holds one tree, so that nothing a task does to the repository's own index matters. */
export class TreeIndex {
  readonly #git: Git;
  readonly #isTracked: boolean;
  #tree: string;
  #modes?: Map<string, string>;

  private constructor(git: Git, tree: string, isTracked: boolean) {
    this.#git = git;
    this.#isTracked = isTracked;
    this.#tree = tree;
    if (tree === emptyTreeLike(tree)) this.#modes = new Map();
  }

  /** For the files that are published. The index `file` holds `tree`. */
  static forTracked(git: Git, file: string, tree: string): TreeIndex {
    return new TreeIndex(withLfsFilter(git).with({ GIT_INDEX_FILE: file }), tree, true);
  }

  /** For the ignored files that travel. It is a bare repository in `folder` that shares the objects of `git`. */
  static async forCarried(git: Git, folder: string, tree: string): Promise<TreeIndex> {
    const format = tree.length === 64 ? 'sha256' : 'sha1';
    for (const each of ['refs', 'info']) fs.mkdirSync(path.join(folder, each), { recursive: true });
    fs.writeFileSync(path.join(folder, 'HEAD'), 'ref: refs/heads/carried\n');
    fs.writeFileSync(
      path.join(folder, 'config'),
      `[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${format}\n`,
    );
    fs.writeFileSync(path.join(folder, 'info/attributes'), NO_CONVERSION);
    const env = { GIT_DIR: folder, GIT_WORK_TREE: git.top, GIT_OBJECT_DIRECTORY: await git.pathOf('objects') };
    return new TreeIndex(git.with(env), tree, false);
  }

  get tree(): string {
    return this.#tree;
  }

  /** Each entry's path, with its git mode. */
  async entries(): Promise<Map<string, string>> {
    this.#modes ??= new Map([...(await readIndex(this.#git))].map(([file, { mode }]) => [file, mode]));
    return this.#modes;
  }

  /** Takes `written` from the working tree, drops `removed`, and stores a marker for each of `emptyFolders`. */
  async update(written: string[], removed: string[], emptyFolders: string[] = []): Promise<void> {
    if (written.length + removed.length + emptyFolders.length === 0) return;
    const modes = await this.entries();
    if (this.#isTracked) await checkLfsUse(this.#git, written);
    const update = async (flags: string[], lines: string[]): Promise<void> => {
      const input = lines.map((line) => `${line}\0`).join('');
      if (input) await this.#git.run(['update-index', '-z', ...flags], { input });
    };

    await update(['--force-remove', '--stdin'], removed);
    await update(['--add', '--remove', '--replace', '--stdin'], written);
    const markers = emptyFolders.map((folder) => `${folder}/${EMPTY_FOLDER}`);
    const blob = markers.length > 0 && (await this.#git.run(['hash-object', '-w', '--stdin'], { input: '' }));
    await update(
      ['--index-info'],
      markers.map((marker) => `100644 ${blob}\t${marker}`),
    );
    this.#tree = await this.#git.run(['write-tree']);

    for (const file of removed) modes.delete(file);
    for (const file of [...written, ...markers]) modes.set(file, modes.get(file) ?? '100644');
    // Only git knows which of the new paths are submodules.
    if (written.includes('.gitmodules')) this.#modes = undefined;
  }

  /** Takes in the working tree's edits to the files that the index holds. */
  async addEdits(): Promise<void> {
    await this.#git.run(['add', '--update']);
    this.#tree = await this.#git.run(['write-tree']);
    this.#modes = undefined;
  }

  /** Makes the working tree match `tree`, with LFS contents and submodules. It removes only what the index holds. */
  async checkOut(tree: string): Promise<void> {
    const empty = emptyTreeLike(tree);
    if (tree === empty && this.#tree === empty) return;
    if (this.#isTracked && tree !== this.#tree) await removeSubmodulesNotIn(this.#git, tree);
    await this.#git.run(['read-tree', '--reset', '-u', tree]).catch(async (error) => {
      if (error.message.includes('git-lfs')) await requireLfs(this.#git, 'The repository keeps files in Git LFS');
      throw error;
    });
    if (tree !== this.#tree) this.#modes = undefined;
    this.#tree = tree;
    if (this.#isTracked) await completeCheckout(this.#git, { files: (await this.entries()).keys() });
  }
}
