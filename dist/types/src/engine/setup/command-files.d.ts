/** What set-up has added to the environment of later commands. */
export interface Exports {
    variables: Record<string, string>;
    /** These go in front of `PATH`, in this order. */
    folders: string[];
}
/** Makes Baton's own copies of the runner's command files in `folder`, and returns the variables that name them. */
export declare function createCommandFiles(folder: string): Record<string, string>;
export declare function readCommandFiles(folder: string): Exports;
/** Reads the two files as the runner does. An error gives the line's number and not its text, which may be a secret. */
export declare function parseExports(envFile: string, pathFile: string): Exports;
export declare function withExports(earlier: Exports, later: Exports): Exports;
