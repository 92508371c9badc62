import type { ProjectFiles } from '../../playbook/project-files.js';
import { type Document } from './read-document.js';
export declare const MARKDOWN: RegExp;
export declare const QUEUE: RegExp;
export declare function specName(file: string): string;
export declare function isBrief({ file, title, blocks }: Document): boolean;
/** The specs that are directly in a folder. */
export declare function specsIn(files: ProjectFiles, folder: string): Document[];
/** The folders of specs that a path means: its `specs` subfolder, or the folder itself, or else the folders below it. */
export declare function specFolders(files: ProjectFiles, folder: string): string[];
/** Where the specs of a brief go. */
export declare function folderForBrief(file: string): string;
/** Whether a push of this file concerns specs: it lies under one of the paths, or is the brief above one. */
export declare function isUnderSpecPaths(file: string, paths: string[]): boolean;
