import type { FileState, Snapshot } from './snapshot.js';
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

function isSameFile(one: FileState, other: FileState): boolean {
  return one.id && other.id ? one.id === other.id && one.mode === other.mode : one.stamp === other.stamp;
}
