/**
 * Runs `action` while no other process holds the folder's lock.
 *
 * Each contender leaves a claim that names its process, then looks for others. A dead process's claim counts for
 * nothing, so a killed run needs no clean-up and there is no stale lock to fight over.
 */
export declare function withLock<Result>(folder: string, action: () => Promise<Result>): Promise<Result>;
/** The live process that has a claim on the folder, if any. */
export declare function lockHolder(folder: string, except?: string): number | undefined;
