/** Writes a file or a link in place of the file or link that is at its path. */
export declare function writeFile(top: string, file: string, mode: number, content: Buffer): void;
/**
 * Moves what is at a path into the folder `aside`. If a file or a link stands where one of the path's folders should be,
 * that is moved instead, so that nothing is later written through a link.
 */
export declare function moveAside(top: string, file: string, aside: string, name?: string): void;
export declare function makeFolder(folder: string): void;
/** Removes a file, a link or a whole folder, if there is one. */
export declare function remove(file: string): void;
/** Removes a folder if it is there and empty. */
export declare function removeEmptyFolder(top: string, folder: string): void;
/** Copies a file or a link with its time, which build tools go by. A pipe, a socket or a file that is gone is left out. */
export declare function copyFile(source: string, target: string): void;
/** A hard link is much quicker than a copy. It cannot be made to another disk. */
export declare function linkOrCopy(source: string, target: string): void;
