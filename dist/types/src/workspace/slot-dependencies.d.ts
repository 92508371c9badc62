import type { Snapshot } from './snapshot.js';
/** Each file has a value that changes when it is written or replaced. A stamp would also change with each new hard link. */
export type UnwatchedFiles = Map<string, string | undefined>;
export declare function listUnwatched(top: string, { skipped, folders }: Snapshot): UnwatchedFiles;
/** The files and empty folders at or under some paths. */
export declare function listBelow(top: string, paths: string[]): UnwatchedFiles;
/** Does to the tree `to` what has been done to these files in the tree `from`, between the two lists. */
export declare function copyUnwatched(from: string, to: string, before: UnwatchedFiles, now: UnwatchedFiles): void;
