/** The files that are mirrored for a playbook of specs: those that are to be built, and nothing else of the project. */
export declare function specsToMirror(root: string, path: string): string[];
