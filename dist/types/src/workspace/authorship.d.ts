import { type Change } from './change-set.js';
import type { Authorship, FileState, Snapshot } from './snapshot.js';
/**
 * Tells a task's work from what `setup` and checks wrote. A snapshot holds a mark for each such file, and the next snapshot
 * inherits the mark. So only checks need watching: whatever else writes to a file takes the check's mark off it.
 */
export interface Sides {
    before: Snapshot;
    after: Snapshot;
}
type Version = Pick<FileState, 'stamp' | 'id'>;
export declare function mark(snapshot: Snapshot, file: string, authorship: Authorship): void;
export declare function isMadeBy(author: Authorship['madeBy'], { authors }: Snapshot, file: string): boolean;
/** Whether the file is there only because a check made it. */
export declare function isMadeByCheck({ authors }: Snapshot, file: string): boolean;
/** The files that git would publish and that checks have edited or deleted. What checks made is not among them. */
export declare function checkEdits({ authors }: Pick<Snapshot, 'authors'>): string[];
/** Gives a new snapshot the marks of the one before it. */
export declare function inheritAuthors(previous: Snapshot, snapshot: Snapshot): void;
/** Marks a file as it was marked when it had the version `was`. A check's mark holds only if nothing has written since. */
export declare function inherit(snapshot: Snapshot, file: string, authorship: Authorship, was: Version | undefined): void;
/** Marks what was written between two snapshots as a check's, but for the files that are work whoever wrote them. */
export declare function markCheckWrites({ before, after }: Sides, isOutput: (file: string) => boolean): void;
/** The tree as it would be if no check had written to it. */
export declare function withoutChecks(snapshot: Snapshot): Snapshot;
/** The changes between two snapshots that bodies and hooks made. */
export declare function workBetween({ before, after }: Sides): Change[];
export {};
