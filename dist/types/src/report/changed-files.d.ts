import type { TaskState } from '../core/journal/state.js';
/** A file that a task changed, from the top of the repository. The counts are of lines, and 0 where they are unknown. */
export interface ChangedFile {
    path: string;
    added: number;
    removed: number;
    how: 'added' | 'changed' | 'deleted';
}
/** The files that a task's unmerged work changes. A job's own diff is exact, and otherwise the attempts' patches serve. */
export declare function changedFilesOf(state: Readonly<TaskState>): ChangedFile[];
/** The files in patches that were applied one after the other. A file that was added and then deleted is left out. */
export declare function filesOfPatches(patches: string[]): ChangedFile[];
