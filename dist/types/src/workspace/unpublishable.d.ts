/** Work that a branch cannot hold. */
export interface Unpublishable {
    cause: 'repository' | 'repository-edit' | 'submodule-edit' | 'submodule-commit' | 'size';
    /** The file that is too large, or the folder of the repository or submodule. */
    path: string;
    /** The files that would be lost. */
    files: string[];
}
/** GitHub refuses a push that holds a larger file. */
export declare const LARGEST_PUBLISHED_BYTES: number;
/** Each path with its cause and the way out. Undefined if there are none. */
export declare function describeUnpublishable(found: Unpublishable[]): string | undefined;
/** The paths for a later judgement to look at again. A path that ends in `/` stands for every file in that folder. */
export declare function pathsToRemember(found: Unpublishable[]): string[];
