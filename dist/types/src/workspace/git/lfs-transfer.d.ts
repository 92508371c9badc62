import { type Git } from './git.js';
import { type LfsPointer } from './lfs-pointer.js';
/** Some work: what the commits or trees `tips` hold, and the `known` commits do not. */
export interface Revisions {
    tips: string[];
    known: string[];
}
/** A bundle holds only pointers. Each object travels beside it, in a file with this name. */
export declare const LFS_OBJECT_FILE: RegExp;
/** Copies the objects that the work adds into `folder`, and returns how many there are. */
export declare function exportLfsObjects(git: Git, folder: string, work: Revisions): Promise<number>;
/** Takes in the objects in `folder`. Throws a `GitError` for an object whose content does not have its id. */
export declare function importLfsObjects(git: Git, folder: string): Promise<void>;
/** The LFS files in the trees `tips` that are new, and have no object of the size that their pointers state. */
export declare function filesWithoutLfsObject(git: Git, work: Revisions): Promise<string[]>;
/** Uploads the objects that the work adds. GitHub refuses a push that names an object which it does not have. */
export declare function pushLfsObjects(git: Git, work: Revisions): Promise<void>;
/** The same for a local run, whose objects go to the store of the user's repository. */
export declare function copyLfsObjects(git: Git, user: Git, work: Revisions): Promise<void>;
/** The objects that the work adds. One that the job lacks came with a person's commit, so the remote has it. */
export declare function storedObjects(git: Git, work: Revisions): Promise<LfsPointer[]>;
