export declare function isManifest(file: string): boolean;
export declare function isLockFile(file: string): boolean;
export declare function judgeManifest(file: string, before: string | undefined, after: string): string | undefined;
export declare function judgeLockFile(before: string | undefined, after: string): string | undefined;
