import type { ProtectionRules } from '../../workspace/protection.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import { Workspace } from '../../workspace/workspace.js';
export interface SavedSnapshot {
    snapshot: Snapshot;
    /** The rules that held when the snapshot was taken. */
    protection?: ProtectionRules;
}
export declare function openWorkspace(top: string, runFolder: string, gitIndex?: string): Promise<Workspace>;
export declare function saveSnapshot(runFolder: string, name: string, saved: SavedSnapshot): void;
export declare function loadSnapshot(runFolder: string, name: string): SavedSnapshot | undefined;
export declare function forgetSnapshot(runFolder: string, name: string): void;
/** Removes the copies of files, unless a saved snapshot still needs them. With `force`, those snapshots go too. */
export declare function clearSnapshots(runFolder: string, force?: boolean): void;
