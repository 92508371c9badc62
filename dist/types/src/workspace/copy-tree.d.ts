import type { Snapshot } from './snapshot.js';
/**
 * Copies a tree for someone to read or try, without its history or Baton's journals. Ignored folders are left out unless
 * they hold a `declared` path.
 */
export declare function copyForReading(top: string, { files, folders }: Snapshot, to: string, declared?: string[]): void;
/** Lets a copy use the dependencies that are installed in the original. */
export declare function linkDependencies(top: string, { skipped }: Snapshot, to: string): void;
/** The same for a tree that has no workspace open. */
export declare function copyWorkingTree(top: string, to: string): Promise<void>;
