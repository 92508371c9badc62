import fs from 'node:fs';
import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import { isInJournals } from '../../core/run-names.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import { isMadeBy, withoutChecks } from '../authorship.js';
import { folderAround, type InnerRepository, innerRepositories, isSubmodule, notInLfs } from '../find-unpublishable.js';
import type { WorkspaceForm } from '../forms.js';
import { holdsSecret } from '../judge-changes.js';
import type { FileState, Snapshot } from '../snapshot.js';
import { readContent } from '../take-snapshot.js';
import { LARGEST_PUBLISHED_BYTES, type Unpublishable } from '../unpublishable.js';
import { ancestorsOf, DEPENDENCY_FOLDER, stampAt } from '../walk.js';
import type { WorkspaceChanges } from '../workspace.js';
import { type CarryRules, chooseCarried, withheldPart } from './carried-files.js';
import { choosePublished } from './choose-published.js';
import type { Git } from './git.js';
import { readIndex, SUBMODULE_MODE } from './index-entries.js';
import { EMPTY_FOLDER, emptyTreeLike } from './objects.js';
import { TreeIndex } from './tree-index.js';

export interface WriteOptions {
  /** Paths and globs that are published whoever wrote them. By default, all that is declared. */
  outputs?: string[];
  /** What `judgeChanges` found. It stays out of the trees. */
  unpublishable?: Unpublishable[];
  /** Whether the trees from before will be checked out again. */
  isDiscarded?: boolean;
  redactor?: Redactor;
}

export interface WrittenTrees {
  trees: Trees;
  /** The files that were written to the tree of carried files. */
  carried: string[];
  /** What the task wrote that does not travel. A repository's folder ends in `/`. */
  leftBehind: string[];
  /** The folders that cannot travel because they are repositories themselves, and no submodules. */
  repositories: string[];
}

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

  /** The files that are published so far, and those that are carried. */
  async paths(): Promise<Record<keyof Trees, Set<string>>> {
    const [files, carried] = [await this.#tracked.entries(), await this.#carried.entries()];
    return { files: new Set(files.keys()), carried: new Set(carried.keys()) };
  }

  /** Tells a workspace what is published so far, which no ignore rule and no cache's name can then hide. */
  async showTracked(form: WorkspaceForm): Promise<void> {
    // Only a tree with submodules needs more than the paths, which are at hand.
    const entries = await this.#tracked.entries();
    const hasSubmodules = entries.has('.gitmodules') || [...entries.values()].includes(SUBMODULE_MODE);
    const index = hasSubmodules ? await readIndex(this.#git.with({ GIT_INDEX_FILE: this.indexFile })) : [];
    const commits = [...index].flatMap(([file, { mode, id }]) =>
      mode === SUBMODULE_MODE ? [[file, id] as const] : [],
    );
    form.track(entries.keys(), new Map(commits));
  }

  /** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
  async write(changeSet: WorkspaceChanges, declared: string[], options: WriteOptions = {}): Promise<WrittenTrees> {
    const { before, after, form } = changeSet;
    const { outputs = declared, unpublishable = [], isDiscarded, redactor } = options;
    const { files: tracked, carried } = await this.paths();
    const repositories = await innerRepositories(form, withoutChecks(after));
    const isInRepository = (file: string): boolean => folderAround(file, repositories) !== undefined;
    const chosen = choosePublished(changeSet, { tracked, carried, declared, outputs, isInRepository });

    const isLarge = ({ files }: Snapshot, file: string): boolean =>
      (files.get(file)?.size ?? 0) > LARGEST_PUBLISHED_BYTES;
    const large = chosen.published.filter(
      (file) => isLarge(after, file) && !(tracked.has(file) && isLarge(before, file)),
    );
    const tooLarge = [...new Set([...(await notInLfs(this.#git, large)), ...pathsWith('size', unpublishable)])];
    const published = chosen.published.filter((file) => !tooLarge.includes(file));
    const { moved, removed } = submoduleUpdates(changeSet, repositories, tracked, unpublishable);
    await this.#tracked.update([...published, ...moved], [...chosen.deleted, ...removed]);

    // Checking out the trees from before discarded work would remove such a file, which later tasks may need.
    const unpublished = chosen.unpublished.filter(([file]) => !isDiscarded || !isMadeBy('setup', after, file));
    const carrying = await this.#carry(changeSet, unpublished, { declared, carried }, redactor);

    const installed = [...after.skipped].flatMap(([folder, reason]) =>
      reason === 'dependencies' && !before.skipped.has(folder) ? folder : [],
    );
    const inRepositories = unpublishable.flatMap(({ cause, path }) => (cause === 'size' ? [] : `${path}/`));
    return {
      trees: this.trees,
      repositories: [...repositories].flatMap(([folder, inner]) => (isSubmodule(inner) ? [] : folder)),
      carried: carrying.carried,
      leftBehind: [...new Set([...inRepositories, ...tooLarge, ...installed, ...carrying.leftBehind])],
    };
  }

  /** Brings the tree of carried files up to date, after the published tree. */
  async #carry(
    { changes, before, after }: WorkspaceChanges,
    unpublished: [string, FileState][],
    rules: Omit<CarryRules, 'holdsSecret'>,
    redactor?: Redactor,
  ): Promise<ReturnType<typeof chooseCarried>> {
    const chosen = chooseCarried(unpublished, {
      ...rules,
      holdsSecret: (file) => {
        const state = after.files.get(file);
        const content = state && readContent(this.#git.top, file, state);
        return !content || (redactor !== undefined && holdsSecret(redactor, file, content));
      },
    });
    const tracked = await this.#tracked.entries();
    const deleted = new Set(changes.flatMap(({ file, how }) => (how === 'deleted' ? file : [])));
    const isStaleMarker = (file: string): boolean =>
      path.posix.basename(file) === EMPTY_FOLDER && !after.folders.get(path.posix.dirname(file))?.isEmpty;
    const emptyFolders = [...after.folders]
      .filter(([folder, { isEmpty }]) => isEmpty && !before.folders.get(folder)?.isEmpty)
      .map(([folder]) => folder)
      .filter((folder) => !isInJournals(folder) && !tracked.has(folder) && !withheldPart(folder, rules));
    const removed = [...rules.carried].filter((file) => deleted.has(file) || tracked.has(file) || isStaleMarker(file));
    await this.#carried.update(chosen.carried, removed, emptyFolders);
    return chosen;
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

function pathsWith(cause: Unpublishable['cause'], found: Unpublishable[]): string[] {
  return found.flatMap((each) => (each.cause === cause ? each.path : []));
}

/** The submodules whose commit is to be recorded, and the entries that go because a folder is no longer, or is now, a submodule. */
function submoduleUpdates(
  { before, after, form, changes }: WorkspaceChanges,
  repositories: Map<string, InnerRepository>,
  tracked: Set<string>,
  unpublishable: Unpublishable[],
): { moved: string[]; removed: string[] } {
  const refused = pathsWith('submodule-commit', unpublishable);
  const mayBeAdded = changes.some(({ file }) => file === '.gitmodules');
  // A submodule that `setup` or an earlier turn has moved is not this turn's work.
  const moved = [...repositories].filter(([folder, { head, recorded, url }]) => {
    const isThisTurns = head !== before.folders.get(folder)?.head || (mayBeAdded && !recorded);
    return url && head && head !== recorded && isThisTurns && !refused.includes(folder);
  });
  const folders = new Map(moved);
  const gone = [...before.folders.keys()].filter(
    (folder) => form.submoduleCommit(folder) && !repositories.has(folder) && !after.files.has(folder),
  );
  return {
    moved: [...folders.keys()],
    removed: [...gone, ...[...tracked].filter((file) => folderAround(file, folders))],
  };
}

/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from: string, to: string): void {
  if (fs.existsSync(from)) fs.cpSync(from, to, { preserveTimestamps: true });
}
