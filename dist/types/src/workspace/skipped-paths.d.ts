import type { WorkspaceForm } from './forms.js';
import type { SkipReason, SnapshotScope } from './snapshot.js';
export declare function isFileSkipped(file: string, form: WorkspaceForm): boolean;
/** Why a folder is not entered. A dependency folder is skipped only if it is also ignored, which the caller asks. */
export declare function whySkipFolder(folder: string, isDependencyName: boolean, form: WorkspaceForm, { declared, protection }: SnapshotScope): SkipReason | undefined;
