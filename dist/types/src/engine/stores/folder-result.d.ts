import type { ResultFiles } from '../features.js';
/** The result of a run in place: the project's own folder. */
export declare function folderResult(root: string): ResultFiles;
