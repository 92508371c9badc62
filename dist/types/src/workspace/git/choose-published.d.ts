import { type Sides } from '../authorship.js';
import type { Change } from '../change-set.js';
import { type FileState } from '../snapshot.js';
export interface PublishRules {
    /** The files that the two trees hold so far. */
    tracked: Pick<Set<string>, 'has'>;
    carried: Set<string>;
    /** Paths and globs that travel even if they are ignored. */
    declared: string[];
    /** Paths and globs that are published whoever wrote them. */
    outputs: string[];
    /** Whether a file is in a submodule, or in another repository inside the repository. */
    isInRepository(file: string): boolean;
}
export interface ChosenFiles {
    published: string[];
    /** The published files that the work deleted. */
    deleted: string[];
    /** The files that were written and are not published. They may be carried. */
    unpublished: [string, FileState][];
}
/** Decides which of a working tree's files go to the branch. */
export declare function choosePublished(sides: Sides & {
    changes: Change[];
}, rules: PublishRules): ChosenFiles;
