import type { Sides } from './authorship.js';
import type { Change } from './change-set.js';
import type { WorkspaceForm } from './forms.js';
import type { Git } from './git/git.js';
import type { FolderState, Snapshot } from './snapshot.js';
import { type Unpublishable } from './unpublishable.js';
/** A folder whose files git does not publish, because they belong to another repository. */
export interface InnerRepository extends FolderState {
    /** The commit that the tree records for it. Absent unless it is a submodule already. */
    recorded?: string;
    /** Its address in `.gitmodules`. */
    url?: string;
}
export declare function isSubmodule({ recorded, url }: InnerRepository): boolean;
/** The outermost submodules and unignored repositories of the working tree, by folder. */
export declare function innerRepositories(form: WorkspaceForm, { folders }: Snapshot): Promise<Map<string, InnerRepository>>;
/** Which of some folders holds a path. */
export declare function folderAround(file: string, folders: Map<string, unknown>): string | undefined;
/** What cannot be published among `changes`, and among the `earlier` paths if they are still that way. */
export declare function findUnpublishable(form: WorkspaceForm, sides: Sides, changes: Change[], earlier: string[]): Promise<Unpublishable[]>;
/** The files that git would store whole. */
export declare function notInLfs(git: Git, files: string[]): Promise<string[]>;
