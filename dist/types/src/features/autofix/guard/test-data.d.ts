import type { ChangedFile } from './changed-file.js';
/** The files of the source commit that hold a text. */
export type Search = (text: string) => Promise<string[]>;
/** Whether a file is a test's input or expectation, whatever its path says: tests name it, and no other code does. */
export declare function isTestData({ path: file, before }: ChangedFile, search: Search): Promise<boolean>;
