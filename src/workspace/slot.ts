import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';
import type { Git } from './git/git.js';
import type { MergeOutcome } from './merge-changes.js';
import type { Snapshot, SnapshotScope } from './snapshot.js';
import { walk } from './walk.js';
import { Workspace, type WorkspaceChanges } from './workspace.js';
import { copyFile, makeFolder, remove } from './write-files.js';

/** A larger ignored file, such as a data set or a disk image, is linked to instead of copied. */
const LARGEST_IGNORED_COPY = 64 * 1024 * 1024;

/** A working tree of one agent's own: a copy of a workspace, whose changes are merged back when its turn ends. */
export class Slot {
  readonly workspace: Workspace;
  readonly #main: Workspace;
  readonly #scope: SnapshotScope;
  /** The two trees at the time of the copy. */
  readonly #origin: Snapshot;
  readonly #start: Snapshot;
  readonly #unwatched: Map<string, string | undefined>;

  private constructor(main: Workspace, workspace: Workspace, scope: SnapshotScope, origin: Snapshot, start: Snapshot) {
    this.#main = main;
    this.workspace = workspace;
    this.#scope = scope;
    this.#origin = origin;
    this.#start = start;
    this.#unwatched = unwatchedFiles(workspace.top, start);
  }

  /** Copies `main` into the empty `folder`. */
  static async open(main: Workspace, folder: string, scope: SnapshotScope): Promise<Slot> {
    // Some tools name things after the folder that they run in.
    const top = path.join(folder, 'tree', path.basename(main.top));
    const origin = await main.snapshot(scope);
    fs.mkdirSync(top, { recursive: true });
    for (const each of origin.folders.keys()) makeFolder(path.join(top, each));
    for (const [file, { isIgnored, size }] of origin.files) {
      const [from, to] = [path.join(main.top, file), path.join(top, file)];
      if (isIgnored && size > LARGEST_IGNORED_COPY) fs.symlinkSync(from, to);
      else copyFile(from, to);
    }
    for (const file of unwatchedFiles(main.top, origin).keys())
      linkOrCopy(path.join(main.top, file), path.join(top, file));
    if (main.form.git) await attachRepository(main.form.git, top);

    const workspace = await Workspace.open(top, path.join(folder, 'contents'));
    return new Slot(main, workspace, scope, origin, await workspace.snapshot(scope, { ...origin, files: new Map() }));
  }

  /** All that has changed in the slot since it was copied. */
  async changes(): Promise<WorkspaceChanges> {
    return this.workspace.diff(this.#start, await this.workspace.snapshot(this.#scope));
  }

  async mergeBack(changes: WorkspaceChanges): Promise<MergeOutcome> {
    const outcome = await this.#main.merge(this.#origin, changes, this.#scope);
    if ('conflicts' in outcome) return outcome;

    // What the agent installed is not its work, but the work needs it. These files are not merged: the last writer wins.
    const now = unwatchedFiles(this.workspace.top, changes.after);
    for (const file of new Set([...this.#unwatched.keys(), ...now.keys()])) {
      if (now.get(file) === this.#unwatched.get(file) || changes.after.files.has(file)) continue;
      const target = path.join(this.#main.top, file);
      remove(target);
      if (now.has(file)) linkOrCopy(path.join(this.workspace.top, file), target);
    }
    return outcome;
  }
}

/**
 * The files that a task needs and that snapshots skip: dependencies and attempts' folders. Each has a value that changes
 * when the file is written or replaced. A stamp would not do, because making a hard link changes it.
 */
function unwatchedFiles(top: string, { skipped }: Snapshot): Map<string, string | undefined> {
  const files = new Map<string, string | undefined>();
  for (const [folder, reason] of skipped) {
    if (reason !== 'dependencies' && reason !== 'attempts') continue;
    for (const name of walk(path.join(top, folder), () => true)) {
      const stats = tryRead(() => fs.lstatSync(path.join(top, folder, name)));
      files.set(`${folder}/${name}`, stats && `${stats.ino}:${stats.size}:${stats.mtimeMs}`);
    }
  }
  return files;
}

/** Package managers replace files rather than write into them, so a hard link is as good as a copy, and much quicker. */
function linkOrCopy(from: string, to: string): void {
  try {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    if (fs.lstatSync(from).isFile()) fs.linkSync(from, to);
    else copyFile(from, to);
  } catch {
    copyFile(from, to);
  }
}

/**
 * Makes `top` a linked worktree of the repository, with its own index and a detached HEAD. The repository is not told of
 * it, so a killed run leaves nothing to prune.
 */
async function attachRepository(git: Git, top: string): Promise<void> {
  const folder = path.join(top, '.git');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'commondir'), `${await git.commonFolder()}\n`);
  fs.writeFileSync(path.join(folder, 'HEAD'), `${(await git.commitOf('HEAD')) ?? 'ref: refs/heads/baton-slot'}\n`);
  const index = await git.pathOf('index');
  const parts = fs
    .readdirSync(path.dirname(index))
    .filter((name) => name === 'index' || name.startsWith('sharedindex.'));
  for (const name of parts) copyFile(path.join(path.dirname(index), name), path.join(folder, name));
}
