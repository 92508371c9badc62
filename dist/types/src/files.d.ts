/** Writes a file so that a reader, or a kill, finds all of the old one or all of the new. */
export declare function replaceFile(file: string, content: string | Buffer): void;
