import type { IgnoredWrites } from '../core/journal/events.js';
import { type Sides } from './authorship.js';
import type { Change } from './change-set.js';
/**
 * The paths that git will not publish: ignored files, empty folders, and the untracked files of `setup`, unless `isOutput`.
 * `inDependencies` are written paths that snapshots skip. An ignored folder stands for all that is in it.
 */
export declare function ignoredWrites(sides: Sides, changes: Change[], isOutput: (file: string) => boolean, inDependencies?: string[]): IgnoredWrites | undefined;
/** The XOR of a hash of each changed file's old and new state. A change and its revert therefore have the same delta. */
export declare function deltaOf({ before, after }: Sides, changes: Change[]): string;
