import type { FileState, Snapshot } from './snapshot.js';
import type { Unpublishable } from './unpublishable.js';
import { ancestorsOf } from './walk.js';

export interface Change {
  /** From the top of the workspace. */
  file: string;
  how: 'added' | 'changed' | 'deleted';
  isIgnored: boolean;
}

/** What differs between two states of a tree, whether they are snapshots or the git trees that a job sent. */
export interface ChangeSet {
  changes: Change[];
  /** The contents of files on one side. Undefined for a file that is absent there, or whose content was not kept. */
  read(side: 'before' | 'after', files: string[]): Promise<(Buffer | undefined)[]>;
  /** What cannot be published among some of the changes, and among the `earlier` paths if they are still that way. */
  findUnpublishable(changes: Change[], earlier: string[]): Promise<Unpublishable[]>;
}

export function changesBetweenSnapshots(before: Snapshot, after: Snapshot): Change[] {
  // A file in a folder that only one of the snapshots entered is neither new nor gone.
  const wasSkipped = ({ skipped }: Snapshot, file: string): boolean =>
    ancestorsOf(file).some((folder) => skipped.has(folder));
  const changes: Change[] = [];
  for (const [file, old] of before.files) {
    const now = after.files.get(file);
    if (now ? !isSameFile(old, now) : !wasSkipped(after, file))
      changes.push({ file, how: now ? 'changed' : 'deleted', isIgnored: old.isIgnored });
  }
  for (const [file, { isIgnored }] of after.files) {
    if (!before.files.has(file) && !wasSkipped(before, file)) changes.push({ file, how: 'added', isIgnored });
  }
  return changes;
}

export function isSameFile(one: FileState, other: FileState): boolean {
  return one.id && other.id ? one.id === other.id && one.mode === other.mode : one.stamp === other.stamp;
}

/** The changes that do more than convert line endings, as git does to a file when it stashes or restores it. */
export async function withoutLineEndingChanges({ read }: ChangeSet, changes: Change[]): Promise<Change[]> {
  const files = changes.map(({ file }) => file);
  const [before, after] = [await read('before', files), await read('after', files)];
  const withLineFeeds = (content: Buffer): string => content.toString('latin1').replaceAll('\r\n', '\n');
  return changes.filter((_, index) => {
    const [old, now] = [before[index], after[index]];
    return !old || !now || old.equals(now) || withLineFeeds(old) !== withLineFeeds(now);
  });
}
