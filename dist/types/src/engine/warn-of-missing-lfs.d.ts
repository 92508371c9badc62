/** A run in place makes no commit, so it needs no git-lfs. Its tasks may see pointers, though, and the user should know. */
export declare function warnOfMissingLfs(top: string, warn: (message: string) => void): Promise<void>;
