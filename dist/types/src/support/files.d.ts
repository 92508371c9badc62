/**
 * Writes a file so that a reader, a kill or a power cut finds all of the old content or all of the new.
 *
 * The content is staged in a folder of its own, so that two writers cannot mix. The staged file is named `.git`,
 * the one name that git never tracks, so that what a kill leaves behind cannot be committed.
 */
export declare function replaceFile(file: string, content: string | Buffer): void;
/** Returns undefined if `read` throws: for a file that may be gone, unreadable or not text. */
export declare function tryRead<Value>(read: () => Value): Value | undefined;
/** The top of the repository that holds `root`, or `root` itself outside a repository. It does not run git. */
export declare function topOf(root: string): string;
/** Runs `action` with a new folder inside `parent`, and removes the folder afterwards. */
export declare function withFolder<Result>(parent: string, action: (folder: string) => Promise<Result>): Promise<Result>;
/** Renames a file, a link or a folder, also from one disk to another. */
export declare function move(from: string, to: string): void;
