import path from 'node:path';
import { checkEdits, inherit, withoutChecks } from './authorship.js';
import { type Change, changesBetweenSnapshots } from './change-set.js';
import { ContentStore } from './content-store.js';
import { formOf, type WorkspaceForm } from './forms.js';
import type { MergeOutcome, MergeRules, MergeSide } from './merge-changes.js';
import { type Authorship, emptySnapshot, type Snapshot, type SnapshotScope } from './snapshot.js';
import { readContent, takeSnapshot } from './take-snapshot.js';
import { ancestorsOf, stampAt } from './walk.js';
import { moveAside, removeEmptyFolder, writeFile } from './write-files.js';

/** A larger file whose content was not kept is not read for a search or a merge. */
const LARGEST_READ_FROM_DISK = 64 * 1024 * 1024;

/** The change set between two snapshots of one workspace. */
export type WorkspaceChanges = MergeSide;

/** A working tree, in a git repository or in a plain folder. It is the only answer to "what changed?". */
export class Workspace {
  readonly top: string;
  readonly form: WorkspaceForm;
  readonly contents: ContentStore;
  #latest = emptySnapshot();
  /** The files that Baton has put in place since the latest snapshot, for the next to mark. */
  readonly #placed = new Map<string, { authorship: Authorship; stamp?: string }>();

  private constructor(top: string, form: WorkspaceForm, contents: ContentStore) {
    this.top = top;
    this.form = form;
    this.contents = contents;
  }

  /** `contentsFolder` takes copies of the files that the repository does not hold. */
  static async open(top: string, contentsFolder: string, gitIndex?: string): Promise<Workspace> {
    const form = await formOf(top, gitIndex);
    return new Workspace(top, form, new ContentStore(contentsFolder, form));
  }

  /** Give `previous` when going on from a snapshot that another process, or another workspace, took. */
  async snapshot(scope: SnapshotScope = {}, previous = this.#latest): Promise<Snapshot> {
    const snapshot = await takeSnapshot({ top: this.top, form: this.form, contents: this.contents, previous }, scope);
    for (const [file, { authorship, stamp }] of this.#placed)
      inherit(snapshot, file, authorship, stamp === undefined ? undefined : { stamp });
    this.#placed.clear();
    this.#latest = snapshot;
    return snapshot;
  }

  /** Makes a snapshot that another process took the one that the next goes on from. */
  continueFrom(snapshot: Snapshot): void {
    this.#latest = snapshot;
  }

  /** Says who wrote a file that Baton has just copied, restored or removed. It would otherwise pass for a body's work. */
  keepAuthor(file: string, authorship: Authorship = {}): void {
    this.#placed.set(file, { authorship, stamp: stampAt(path.join(this.top, file)) });
  }

  /** `after` must be the tree as it is now, because contents that it did not keep are read from the disk. */
  diff(before: Snapshot, after: Snapshot): WorkspaceChanges {
    const read: WorkspaceChanges['read'] = async (side, files) => {
      const states = files.map((file) => (side === 'before' ? before : after).files.get(file));
      const kept = await this.contents.read(states.map((state) => state?.id));
      return files.map((file, index) => {
        const state = states[index];
        const isOnDisk = side === 'after' && state && state.size <= LARGEST_READ_FROM_DISK;
        return kept[index] ?? (isOnDisk ? readContent(this.top, file, state) : undefined);
      });
    };
    const { top, form } = this;
    const findUnpublishable: WorkspaceChanges['findUnpublishable'] = async (changes, earlier) => {
      if (!form.git) return [];
      const work = { before: withoutChecks(before), after: withoutChecks(after) };
      return (await import('./find-unpublishable.js')).findUnpublishable(form, work, changes, earlier);
    };
    return { top, form, before, after, changes: changesBetweenSnapshots(before, after), read, findUnpublishable };
  }

  /** The submodules that a change set adds, or moves to another commit. */
  async movedSubmodules({ before, after }: WorkspaceChanges): Promise<string[]> {
    const moved = [...after.folders].filter(([folder, { head }]) => head && head !== before.folders.get(folder)?.head);
    if (moved.length === 0) return [];
    const { innerRepositories, isSubmodule } = await import('./find-unpublishable.js');
    const repositories = await innerRepositories(this.form, after);
    return moved.flatMap(([folder]) => {
      const inner = repositories.get(folder);
      return inner && isSubmodule(inner) ? folder : [];
    });
  }

  /** Undoes the `checkEdits` of the tree, which is at `now`. Returns the changes that were undone. */
  async undoCheckEdits(now: Snapshot, aside: string, among?: Set<string>): Promise<Change[]> {
    const edits = new Set(checkEdits(now).filter((file) => among?.has(file) ?? true));
    if (edits.size === 0) return [];
    const changeSet = this.diff(withoutChecks(now), now);
    return this.restore(
      changeSet,
      changeSet.changes.filter(({ file }) => edits.has(file)),
      aside,
    );
  }

  /** Whether the latest snapshot, or a file that was put in place since, has such an edit. */
  get hasCheckEdits(): boolean {
    const authors = [...this.#placed].map(([file, { authorship }]) => [file, authorship] as const);
    return checkEdits({ authors: new Map([...(this.#latest.authors ?? []), ...authors]) }).length > 0;
  }

  /**
   * Undoes some of a change set's changes. What stood in a file's place is moved to the folder `aside`, since it may be
   * a person's edit. Returns the changes that were undone: a file whose earlier content was not kept stays as it is.
   */
  async restore({ before, after, read }: WorkspaceChanges, changes: Change[], aside: string): Promise<Change[]> {
    const originals = await read(
      'before',
      changes.map(({ file }) => file),
    );
    const undoable = changes
      .map((change, index) => ({ change, original: originals[index] }))
      .filter(({ change, original }) => original || change.how === 'added');

    // Added files go first: on a disk that ignores letter case, one may be an original under another spelling.
    for (const { change } of undoable.filter(({ original }) => !original)) moveAside(this.top, change.file, aside);
    for (const { change, original } of undoable) {
      const state = before.files.get(change.file);
      if (!state || !original) continue;
      moveAside(this.top, change.file, aside);
      writeFile(this.top, change.file, state.mode, original);
    }
    const emptied = new Set(undoable.flatMap(({ change }) => ancestorsOf(change.file)));
    for (const folder of [...after.folders.keys()].reverse()) {
      if (emptied.has(folder) && !before.folders.has(folder)) removeEmptyFolder(this.top, folder);
    }
    for (const { change } of undoable) this.keepAuthor(change.file, before.authors?.get(change.file));
    return undoable.map(({ change }) => change);
  }

  /** Lays the changes of a copy over this tree. `ours` is what this tree has changed since the copy was made. */
  async merge(ours: WorkspaceChanges, theirs: WorkspaceChanges, rules: MergeRules): Promise<MergeOutcome> {
    return (await import('./merge-changes.js')).mergeChanges(ours, theirs, rules);
  }
}
