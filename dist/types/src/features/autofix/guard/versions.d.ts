/** Compares the versions that two lists of dependencies ask for, in any manifest's syntax. */
export declare function lowersVersion(before: string[], after: string[]): boolean;
