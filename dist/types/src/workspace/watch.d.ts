/**
 * Returns a way to get, as a patch, what has changed in a working tree since this call, or a commit. It writes to `scratch` and
 * not to the repository. The patch is for people to read, so with no repository, or on any trouble, there is none.
 */
export declare function watchChanges(root: string, scratch: string, since?: string): Promise<() => Promise<string | undefined>>;
