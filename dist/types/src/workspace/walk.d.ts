import fs from 'node:fs';
/** What package managers and interpreters fill. Nobody's work is in them, and they are large. */
export declare const DEPENDENCY_FOLDER: RegExp;
/** The files and links under `top`, by their paths from it. Links are not followed, and `.git` is not entered. */
export declare function walk(top: string, enters: (folder: string, name: string) => boolean): Generator<string>;
/** Other tasks may remove files during a walk, and some are not ours to read. */
export declare function unlessGone<Value>(read: () => Value): Value | undefined;
/** Changes whenever the file does. Unlike the time of modification, a program cannot set it back. */
export declare function stampOf(stats: fs.BigIntStats): string;
/** The top of the repository that holds a folder, or with none, the folder. It needs no git. */
export declare function topOf(root: string): string;
