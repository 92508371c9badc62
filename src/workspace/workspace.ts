import { type Change, changesBetweenSnapshots } from './change-set.js';
import { ContentStore } from './content-store.js';
import { formOf, type WorkspaceForm } from './forms.js';
import type { MergeOutcome, MergeRules, MergeSide } from './merge-changes.js';
import { emptySnapshot, type Snapshot, type SnapshotScope } from './snapshot.js';
import { readContent, takeSnapshot } from './take-snapshot.js';
import { ancestorsOf } from './walk.js';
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
    this.#latest = await takeSnapshot({ top: this.top, form: this.form, contents: this.contents, previous }, scope);
    return this.#latest;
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
    return { top: this.top, before, after, changes: changesBetweenSnapshots(before, after), read };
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
    return undoable.map(({ change }) => change);
  }

  /** Lays the changes of a copy over this tree. `ours` is what this tree has changed since the copy was made. */
  async merge(ours: WorkspaceChanges, theirs: WorkspaceChanges, rules: MergeRules): Promise<MergeOutcome> {
    return (await import('./merge-changes.js')).mergeChanges(ours, theirs, rules);
  }
}
