import { type Change, changesBetweenSnapshots, isSameFile } from './change-set.js';
import type { Authorship, FileState, FolderState, Snapshot } from './snapshot.js';

/**
 * Tells a task's work from what `setup` and checks wrote. A snapshot holds a mark for each such file, and the next snapshot
 * inherits the mark. So only checks need watching: whatever else writes to a file takes the check's mark off it.
 */

export interface Sides {
  before: Snapshot;
  after: Snapshot;
}

type Version = Pick<FileState, 'stamp' | 'id'>;

export function mark(snapshot: Snapshot, file: string, authorship: Authorship): void {
  snapshot.authors ??= new Map();
  snapshot.authors.set(file, { ...snapshot.authors.get(file), ...authorship });
}

export function isMadeBy(author: Authorship['madeBy'], { authors }: Snapshot, file: string): boolean {
  return authors?.get(file)?.madeBy === author;
}

/** Whether the file is there only because a check made it. */
export function isMadeByCheck({ authors }: Snapshot, file: string): boolean {
  const check = authors?.get(file)?.check;
  return check !== undefined && check.replaced === undefined;
}

/** The files that git would publish and that checks have edited or deleted. What checks made is not among them. */
export function checkEdits({ authors }: Pick<Snapshot, 'authors'>): string[] {
  return [...(authors ?? [])].flatMap(([file, { check, madeBy }]) =>
    check?.replaced?.isIgnored === false && madeBy !== 'setup' ? file : [],
  );
}

/** Gives a new snapshot the marks of the one before it. */
export function inheritAuthors(previous: Snapshot, snapshot: Snapshot): void {
  for (const [file, authorship] of previous.authors ?? [])
    inherit(snapshot, file, authorship, previous.files.get(file));
  for (const [folder, { isRepository, head, beforeChecks }] of previous.folders) {
    const now = beforeChecks && snapshot.folders.get(folder);
    if (now && now.isRepository === isRepository && now.head === head) now.beforeChecks = beforeChecks;
  }
}

/** Marks a file as it was marked when it had the version `was`. A check's mark holds only if nothing has written since. */
export function inherit(snapshot: Snapshot, file: string, authorship: Authorship, was: Version | undefined): void {
  const now = snapshot.files.get(file);
  const check = isUntouched(was, now) ? authorship.check : undefined;
  const madeBy = now || check ? authorship.madeBy : undefined;
  if (check || madeBy) mark(snapshot, file, { madeBy, check });
  else snapshot.authors?.delete(file);
}

/** Marks what was written between two snapshots as a check's, but for the files that are work whoever wrote them. */
export function markCheckWrites({ before, after }: Sides, isOutput: (file: string) => boolean): void {
  const changed = new Set(changesBetweenSnapshots(before, after).map(({ file }) => file));
  // A check that writes the same bytes again must not take its own mark off.
  for (const [file, { check }] of before.authors ?? []) if (check) changed.add(file);
  for (const file of changed) {
    if (isOutput(file)) continue;
    const { check = { replaced: before.files.get(file) }, madeBy } = before.authors?.get(file) ?? {};
    const [old, now] = [check.replaced, after.files.get(file)];
    if (old && now ? !isSameFile(old, now) : old !== now) mark(after, file, { madeBy, check });
  }

  for (const [folder, now] of after.folders) {
    const { isRepository = false, head, beforeChecks }: Partial<FolderState> = before.folders.get(folder) ?? {};
    if (now.isRepository !== isRepository || now.head !== head)
      now.beforeChecks = beforeChecks ?? { isRepository, head };
  }
}

/** The tree as it would be if no check had written to it. */
export function withoutChecks(snapshot: Snapshot): Snapshot {
  const files = new Map(snapshot.files);
  const authors = new Map<string, Authorship>();
  for (const [file, { check, madeBy }] of snapshot.authors ?? []) {
    if (madeBy) authors.set(file, { madeBy });
    if (check?.replaced) files.set(file, check.replaced);
    else if (check) files.delete(file);
  }
  const folders = new Map(snapshot.folders);
  for (const [folder, { beforeChecks, ...state }] of folders) {
    if (beforeChecks) folders.set(folder, { ...state, ...beforeChecks });
  }
  return { ...snapshot, files, folders, authors };
}

/** The changes between two snapshots that bodies and hooks made. */
export function workBetween({ before, after }: Sides): Change[] {
  return changesBetweenSnapshots(withoutChecks(before), withoutChecks(after));
}

/** Writing the same bytes again counts: a body that makes what a check had made before it has still made that file. */
function isUntouched(was: Version | undefined, now: Version | undefined): boolean {
  return was?.stamp === now?.stamp && (!was?.id || !now?.id || was.id === now.id);
}
