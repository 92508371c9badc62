import type { WorkspaceForm } from './forms.js';
import type { SkipReason, SnapshotScope } from './snapshot.js';
export declare function isFileSkipped(file: string, form: WorkspaceForm, { declared }?: SnapshotScope): boolean;
/** Why a folder is not entered. A dependency folder is skipped only if it `isInstalled` or ignored, which the caller asks. */
export declare function whySkipFolder(folder: string, isDependencyName: boolean, form: WorkspaceForm, { declared, protection }: SnapshotScope): SkipReason | undefined;
/** Whether a dependency folder is surely one. In a protected folder it is watched, since it could shadow what the tests import. */
export declare function isInstalled(top: string, folder: string, { protection }: SnapshotScope): boolean;
