import type { Workspace } from '../../workspace/workspace.js';
import type { SavedSnapshot } from './saved-snapshots.js';
export declare const OLD_GUARD = "guard.bin";
export declare const OLD_WAVES = "best";
export declare function readOldGuard(workspace: Workspace, runFolder: string): Promise<SavedSnapshot>;
export declare function readOldWave(workspace: Workspace, runFolder: string, task: string): SavedSnapshot | undefined;
