/** Returns a test of whether any file under `root` has changed since this call. It needs no git. */
export declare function watchProgress(root: string): () => boolean;
