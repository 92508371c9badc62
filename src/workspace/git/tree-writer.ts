import fs from 'node:fs';
import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import { isInJournals } from '../../core/run-names.js';
import { covers } from '../../support/globs.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import { holdsSecret } from '../judge-changes.js';
import { type FileState, isLink, isRegularFile } from '../snapshot.js';
import { readContent } from '../take-snapshot.js';
import { ancestorsOf, DEPENDENCY_FOLDER, stampAt } from '../walk.js';
import type { WorkspaceChanges } from '../workspace.js';
import { chooseCarried, withheldPart } from './carried-files.js';
import type { Git } from './git.js';
import { EMPTY_FOLDER, emptyTreeLike } from './objects.js';
import { TreeIndex } from './tree-index.js';

export interface WrittenTrees {
  trees: Trees;
  /** What the task wrote that does not travel. */
  leftBehind: string[];
  /** The folders that cannot travel because they are repositories themselves. Each ends in `/`. */
  repositories: string[];
}

const SUBMODULE = '160000';

/** Turns a workspace's change sets into the git trees that travel between jobs, and such trees back into files. */
export class TreeWriter {
  readonly #git: Git;
  /** The index of the files that are published. */
  readonly indexFile: string;
  readonly #tracked: TreeIndex;
  readonly #carried: TreeIndex;
  /** The repository's HEAD and index as `moveHead` left them. */
  #headState?: string;

  private constructor(git: Git, indexFile: string, tracked: TreeIndex, carried: TreeIndex) {
    this.#git = git;
    this.indexFile = indexFile;
    this.#tracked = tracked;
    this.#carried = carried;
  }

  /** Starts from a checkout whose index holds `tree`. The writer's own files go in `folder`. */
  static async create(git: Git, folder: string, tree: string): Promise<TreeWriter> {
    fs.mkdirSync(folder, { recursive: true });
    copyIndex(await git.pathOf('index'), path.join(folder, 'index'));
    return TreeWriter.reopen(git, folder, { files: tree, carried: emptyTreeLike(tree) });
  }

  /** Goes on where a killed process left off, whose writer last held `trees`. */
  static async reopen(git: Git, folder: string, trees: Trees): Promise<TreeWriter> {
    const indexFile = path.join(folder, 'index');
    const carried = await TreeIndex.forCarried(git, path.join(folder, 'carried.git'), trees.carried);
    return new TreeWriter(git, indexFile, TreeIndex.forTracked(git, indexFile, trees.files), carried);
  }

  get trees(): Trees {
    return { files: this.#tracked.tree, carried: this.#carried.tree };
  }

  /** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
  async write(
    { changes, before, after }: WorkspaceChanges,
    declared: string[],
    redactor?: Redactor,
  ): Promise<WrittenTrees> {
    const [tracked, carriedEntries] = [await this.#tracked.entries(), await this.#carried.entries()];
    const carried = new Set(carriedEntries.keys());
    const isDeclared = (file: string): boolean => declared.some((pattern) => covers(pattern, file));
    const submodules = [...tracked].flatMap(([file, mode]) => (mode === SUBMODULE ? file : []));
    // Git would record such a folder as a link to a commit that nobody else has.
    const repositories = [...after.folders]
      .filter(
        ([folder, { isRepository, isIgnored }]) =>
          isRepository && !isIgnored && ![...tracked.keys()].some((file) => covers(folder, file)),
      )
      .map(([folder]) => `${folder}/`);
    const isPublishable = (file: string, state: FileState): boolean =>
      !state.isIgnored &&
      (isRegularFile(state) || isLink(state)) &&
      !repositories.some((folder) => file.startsWith(folder));

    const changed = new Set(changes.map(({ file }) => file));
    const published: string[] = [];
    const unpublished: [string, FileState][] = [];
    for (const [file, state] of after.files) {
      if (tracked.has(file)) {
        if (changed.has(file)) published.push(file);
      } else if (!submodules.some((folder) => covers(folder, file))) {
        // An untracked file that was already there, such as an earlier step's credential, is work only if it is declared.
        const old = before.files.get(file);
        const isOutput = (): boolean => isDeclared(file) && !withheldPart(file, { declared, carried });
        const isWork =
          !old || (old.isIgnored && carried.has(file)) || ((old.isIgnored || changed.has(file)) && isOutput());
        if (isWork && isPublishable(file, state)) published.push(file);
        else if (changed.has(file) || (!carried.has(file) && isOutput())) unpublished.push([file, state]);
      }
    }

    const deleted = changes.filter(({ how }) => how === 'deleted').map(({ file }) => file);
    await this.#tracked.update(
      [...published, ...submodules.filter((folder) => after.folders.get(folder)?.isRepository)],
      [
        ...deleted.filter((file) => tracked.has(file)),
        ...submodules.filter((folder) => before.folders.has(folder) && !after.folders.has(folder)),
      ],
    );

    const chosen = chooseCarried(unpublished, {
      declared,
      carried,
      holdsSecret: (file) => {
        const state = after.files.get(file);
        const content = state && readContent(this.#git.top, file, state);
        return !content || (redactor !== undefined && holdsSecret(redactor, file, content));
      },
    });
    const isStaleMarker = (file: string): boolean =>
      path.posix.basename(file) === EMPTY_FOLDER && !after.folders.get(path.posix.dirname(file))?.isEmpty;
    const emptyFolders = [...after.folders]
      .filter(([folder, { isEmpty }]) => isEmpty && !before.folders.get(folder)?.isEmpty)
      .map(([folder]) => folder)
      .filter((folder) => !isInJournals(folder) && !withheldPart(folder, { declared, carried }));
    await this.#carried.update(
      chosen.carried,
      [...[...deleted, ...published].filter((file) => carried.has(file)), ...[...carried].filter(isStaleMarker)],
      emptyFolders,
    );

    const installed = [...after.skipped].filter(
      ([folder, reason]) => reason === 'dependencies' && !before.skipped.has(folder),
    );
    const added = repositories.filter((folder) => !before.folders.has(folder.slice(0, -1)));
    return {
      trees: this.trees,
      repositories,
      leftBehind: [...added, ...installed.map(([folder]) => folder), ...chosen.leftBehind],
    };
  }

  /** The dependency folders that are carried because a task declared them. Later tasks' changes to them must travel too. */
  async carriedDependencies(): Promise<string[]> {
    const isDependencies = (folder: string): boolean => DEPENDENCY_FOLDER.test(path.posix.basename(folder));
    const files = [...(await this.#carried.entries()).keys()].filter((file) => !isInJournals(file));
    return [...new Set(files.flatMap((file) => ancestorsOf(file).find(isDependencies) ?? []))];
  }

  /** Takes in the edits that earlier steps made to tracked files. */
  addEdits(): Promise<void> {
    return this.#tracked.addEdits();
  }

  /** Makes the working tree match `trees`. It removes only files that were last written or checked out. */
  async checkOut({ files, carried }: Trees): Promise<void> {
    await this.#carried.checkOut(carried);
    for (const entry of (await this.#carried.entries()).keys()) {
      if (path.posix.basename(entry) === EMPTY_FOLDER) fs.rmSync(path.join(this.#git.top, entry), { force: true });
    }
    // Tracked files go last, so that a carried file cannot stand in for what will be published.
    await this.#tracked.checkOut(files);
  }

  /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
  async moveHead(commit: string): Promise<void> {
    const index = await this.#git.pathOf('index');
    // A task that changed no file may still have committed, or switched branches.
    const state = (): string => [commit, stampAt(index), stampAt(path.join(index, '../HEAD'))].join();
    if (state() === this.#headState) return;
    await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
    copyIndex(this.indexFile, index);
    this.#headState = state();
  }
}

/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from: string, to: string): void {
  if (fs.existsSync(from)) fs.cpSync(from, to, { preserveTimestamps: true });
}
