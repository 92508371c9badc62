import type { Sides } from './authorship.js';
/**
 * What has been written to dependency folders since a time. Snapshots do not enter these folders, and a fix that an agent
 * makes in one is never published. A folder stands for its files if it is new, or if many were written.
 */
export declare function editedDependencies(top: string, { before, after }: Sides, sinceMs: number): string[];
