import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import { isMadeByCheck, withoutChecks, workBetween } from './authorship.js';
import type { Change } from './change-set.js';
import { gitFolderOf } from './git/inner-repositories.js';
import { attachRepository, keepCommits } from './git/slot-repository.js';
import type { MergeOutcome, MergeRules } from './merge-changes.js';
import type { UnwatchedFiles } from './slot-dependencies.js';
import { copyUnwatched, listBelow, listUnwatched } from './slot-dependencies.js';
import type { Snapshot, SnapshotScope } from './snapshot.js';
import { LARGE_FILE_BYTES } from './walk.js';
import type { WorkspaceChanges } from './workspace.js';
import { Workspace } from './workspace.js';
import { copyFile, linkOrCopy, makeFolder } from './write-files.js';

/** What a slot was when it was made. */
interface Start {
  /** The main tree, and the slot. */
  origin: Snapshot;
  snapshot: Snapshot;
  unwatched: UnwatchedFiles;
  head?: string;
}

/** A working tree of one agent's own: a copy of a workspace, whose changes are merged back when its turn ends. */
export class Slot {
  readonly workspace: Workspace;
  readonly #main: Workspace;
  readonly #scope: SnapshotScope;
  readonly #start: Start;

  private constructor(main: Workspace, workspace: Workspace, scope: SnapshotScope, start: Start) {
    this.#main = main;
    this.workspace = workspace;
    this.#scope = scope;
    this.#start = start;
  }

  /** Copies `main`, which is now at `origin`, into the empty `folder`. */
  static async open(main: Workspace, origin: Snapshot, folder: string, scope: SnapshotScope): Promise<Slot> {
    // Some tools name things after the folder that they run in.
    const top = path.join(folder, 'tree', path.basename(main.top));
    makeFolder(top);
    linkNeighbours(main.top, top);
    for (const each of origin.folders.keys()) makeFolder(path.join(top, each));
    for (const [file, { isIgnored, size }] of origin.files) {
      (isIgnored && size > LARGE_FILE_BYTES ? linkOrCopy : copyFile)(path.join(main.top, file), path.join(top, file));
    }
    copyUnwatched(main.top, top, new Map(), listUnwatched(main.top, origin));
    const head = main.form.git && (await attachRepository(main.form.git, top));

    const workspace = await Workspace.open(top, path.join(folder, 'contents'));
    for (const [file, authorship] of origin.authors ?? [])
      if (isMadeByCheck(origin, file)) workspace.keepAuthor(file, authorship);
    const snapshot = await workspace.snapshot(scope, { ...origin, files: new Map() });
    return new Slot(main, workspace, scope, { origin, snapshot, unwatched: listUnwatched(top, snapshot), head });
  }

  /** All that has changed in the slot since it was made. */
  async changes(): Promise<WorkspaceChanges> {
    return this.workspace.diff(this.#start.snapshot, await this.workspace.snapshot(this.#scope));
  }

  /** All that has changed in the main tree meanwhile. */
  async mainChanges(): Promise<WorkspaceChanges> {
    return this.#main.diff(this.#start.origin, await this.#main.snapshot(this.#scope));
  }

  /**
   * Merges the slot's changes into the main tree. What a check wrote gives way to the other side's work, and is never a
   * conflict. Give `mainChanges` if they are at hand and current, to spare a snapshot.
   */
  async mergeBack(changes: WorkspaceChanges, rules: MergeRules, mainChanges?: WorkspaceChanges): Promise<MergeOutcome> {
    let [ours, theirs] = [mainChanges ?? (await this.mainChanges()), changes];
    const [ourWork, theirWork] = [filesOf(workBetween(ours)), filesOf(workBetween(theirs))];
    const shared = new Set([...theirWork].filter((file) => ourWork.has(file)));
    if ((await this.#main.undoCheckEdits(ours.after, rules.aside, shared)).length > 0) ours = await this.mainChanges();
    if ((await this.workspace.undoCheckEdits(theirs.after, rules.aside, shared)).length > 0)
      theirs = await this.changes();
    ours = keeping(ours, ({ file }) => ourWork.has(file) || !theirWork.has(file));
    theirs = keeping(theirs, ({ file, isIgnored }) => theirWork.has(file) || !ourWork.has(file) || isIgnored);

    const matters = (change: Change): boolean => theirWork.has(change.file) && rules.matters(change);
    const outcome = await this.#main.merge(ours, theirs, { ...rules, matters });
    if ('conflicts' in outcome) return outcome;
    await this.#keepAuthors(ours.after, theirs, theirWork);

    const { top } = this.workspace;
    const unwatched = new Map([...this.#start.unwatched].filter(([file]) => !theirs.after.files.has(file)));
    copyUnwatched(top, this.#main.top, unwatched, listUnwatched(top, theirs.after));
    await this.#copyMovedSubmodules(theirs);
    return outcome;
  }

  /** Tells the main tree, which was at `main`, who wrote the files that the merge has put there. */
  async #keepAuthors(main: Snapshot, { changes, after }: WorkspaceChanges, work: Set<string>): Promise<void> {
    const unchecked = withoutChecks(main);
    for (const { file } of changes) {
      const { madeBy, check } = after.authors?.get(file) ?? {};
      const replaced = work.has(file) ? check?.replaced : unchecked.files.get(file);
      // The body's own version is only in the slot, which is about to be removed.
      const [content] = check && work.has(file) ? await this.workspace.contents.read([replaced?.id]) : [];
      if (content) this.#main.contents.add(content);
      this.#main.keepAuthor(file, { madeBy, check: check && { replaced } });
    }
  }

  /** A submodule's commit is kept under the `.git` of the tree around it, of which a slot has its own. */
  async #copyMovedSubmodules({ before, after }: WorkspaceChanges): Promise<void> {
    const { git } = this.#main.form;
    if (!git) return;
    const own = path.join(this.workspace.top, '.git');
    for (const [folder, { head }] of withoutChecks(after).folders) {
      if (!head || head === before.folders.get(folder)?.head) continue;
      const gitFolder = path.relative(own, gitFolderOf(path.join(this.workspace.top, folder)));
      if (gitFolder.startsWith('..')) continue;
      const main = path.dirname(await git.pathOf('index'));
      copyUnwatched(own, main, listBelow(main, [gitFolder]), listBelow(own, [gitFolder]));
    }
  }

  /** The ref that keeps the commits which were made in the slot, if any were. */
  async keepCommits(): Promise<string | undefined> {
    const { git } = this.workspace.form;
    return git && keepCommits(git, this.#start.head);
  }
}

function filesOf(changes: Change[]): Set<string> {
  return new Set(changes.map(({ file }) => file));
}

/** A side with only some of its changes. A file that a body wrote again, just as a check had left it, counts as a change. */
function keeping(side: WorkspaceChanges, isKept: (change: Change) => boolean): WorkspaceChanges {
  const changed = filesOf(side.changes);
  const rewritten = workBetween(side).filter(({ file }) => !changed.has(file));
  return { ...side, changes: [...side.changes, ...rewritten].filter(isKept) };
}

/** Lets a path such as `../lib` lead where it does from the main tree. */
function linkNeighbours(main: string, slot: string): void {
  for (const name of tryRead(() => fs.readdirSync(path.dirname(main))) ?? []) {
    if (name !== path.basename(slot)) fs.symlinkSync(path.join(main, '..', name), path.join(slot, '..', name));
  }
}
