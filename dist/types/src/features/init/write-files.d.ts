import type { Setup } from './interview.js';
/** The vendored Action counts as one entry. */
export interface WrittenFiles {
    written: string[];
    /** The files that were there already. */
    kept: string[];
    /** The kept files whose content is not what `init` would have written. */
    differing: string[];
}
/** Writes the files of a set-up, and overwrites nothing. */
export declare function writeMissingFiles({ folder, files }: Setup): WrittenFiles;
