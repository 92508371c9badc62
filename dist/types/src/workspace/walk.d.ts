import fs from 'node:fs';
/** The names of the folders that package managers and interpreters fill. */
export declare const DEPENDENCY_FOLDER: RegExp;
/** The files and links under `top`, by their paths from `top`. Links are not followed, and `.git` is not entered. */
export declare function walk(top: string, enters: (folder: string, name: string) => boolean): Generator<string>;
/** Whether one of the paths or globs has this very name as a part. A wildcard that happens to match the name does not count. */
export declare function spellsOut(patterns: string[], name: string): boolean;
/** `a/b/c` gives `a` and `a/b`. */
export declare function ancestorsOf(file: string): string[];
/** A larger file is hard-linked into a slot instead of copied, if it is ignored. */
export declare const LARGE_FILE_BYTES: number;
/**
 * Changes whenever the file does. It goes by the time of the inode's last change, which a program cannot set back. Making a
 * hard link moves that time too, so a large file goes by its time of modification.
 */
export declare function stampOf({ ino, size, mode, ctimeNs, mtimeNs }: fs.BigIntStats): string;
/** The stamp of what is at a path now. Undefined if nothing is. */
export declare function stampAt(file: string): string | undefined;
