/** The specs that are still to be built. Nothing else of the project is copied to the holdout repository. */
export declare function specsToMirror(root: string, path: string): string[];
