import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import { attachRepository, keepCommits } from './git/slot-repository.js';
import type { MergeOutcome, MergeRules } from './merge-changes.js';
import type { UnwatchedFiles } from './slot-dependencies.js';
import { copyUnwatched, listUnwatched } from './slot-dependencies.js';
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

  /** Give `mainChanges` if they are at hand and current, to spare a snapshot. */
  async mergeBack(changes: WorkspaceChanges, rules: MergeRules, mainChanges?: WorkspaceChanges): Promise<MergeOutcome> {
    const outcome = await this.#main.merge(mainChanges ?? (await this.mainChanges()), changes, rules);
    if ('conflicts' in outcome) return outcome;
    const { top } = this.workspace;
    const unwatched = new Map([...this.#start.unwatched].filter(([file]) => !changes.after.files.has(file)));
    copyUnwatched(top, this.#main.top, unwatched, listUnwatched(top, changes.after));
    return outcome;
  }

  /** The ref that keeps the commits which were made in the slot, if any were. */
  async keepCommits(): Promise<string | undefined> {
    const { git } = this.workspace.form;
    return git && keepCommits(git, this.#start.head);
  }
}

/** Lets a path such as `../lib` lead where it does from the main tree. */
function linkNeighbours(main: string, slot: string): void {
  for (const name of tryRead(() => fs.readdirSync(path.dirname(main))) ?? []) {
    if (name !== path.basename(slot)) fs.symlinkSync(path.join(main, '..', name), path.join(slot, '..', name));
  }
}
