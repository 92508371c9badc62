/** Tells the folders that are no part of the work, and can be huge. One that holds a `wanted` path is not among them. */
export declare function bulkyFolders(top: string, wanted?: string[]): Promise<(folder: string, name: string) => 'journals' | 'ignored' | undefined>;
/** Copies a working tree, without its history or Baton's journals. Folders that git ignores are left out, unless they are `wanted`. */
export declare function copyTree(top: string, to: string, { wanted, linksDependencies }?: {
    wanted?: string[] | undefined;
    linksDependencies?: boolean | undefined;
}): Promise<void>;
