export declare const LARGEST_FILE: number;
/** Reads a file that a person wrote. Throws `UnreadableText` if it is missing, too large or not text. */
export declare function readText(file: string): string;
