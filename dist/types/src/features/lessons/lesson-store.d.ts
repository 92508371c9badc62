import type { RunEnd } from '../../engine/features.js';
import { type Page } from './lesson.js';
import type { Note } from './recall.js';
export declare function readPages(root: string): Page[];
export declare function readNotes(root: string, folders: string[]): Note[];
/** Writes what a run has learnt into its result. Lessons alone are not worth a pull request. */
export declare function saveLessons({ run, policy: { knowledge }, files }: RunEnd): Promise<void>;
