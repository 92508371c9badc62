/** Finds the files that a word may stand for. */
export declare class FileIndex {
    #private;
    readonly all: string[];
    constructor(files: string[]);
    /** A command can run in any folder, so every path that ends in the word counts. */
    named(word: string): string[];
    /** As `named`, for a module whose extension is left out, or whose path is written with dots. */
    modules(word: string): string[];
    /** The files directly inside the folders that the word may name. */
    inside(word: string): string[];
    /** The files at any depth below the folders that the word may name. */
    below(word: string): string[];
}
