import type { NewEvent } from '../journal/events.js';
import type { TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
/** What becomes of a run's commits and tasks when people merge its pull request, or take tasks out of its playbook. */
/** A commit of Baton's that the run's head holds and its source did not. */
export interface OwnCommit {
    id: string;
    /** The task in its trailer, under the id that it had then. Absent for a commit of the whole run, such as its lessons. */
    task?: string;
    /** When it was first made, in milliseconds. A rebase, by Baton or by GitHub, keeps that and the message. */
    at?: number;
    isMerged: boolean;
}
export interface SortedCommits<Commit> {
    merged: Commit[];
    kept: Commit[];
    withdrawn: Commit[];
}
/** Sorts commits by whether they are merged, and the others by whether their task is still there. */
export declare function sortCommits<Commit extends OwnCommit>(run: Run, commits: Commit[]): SortedCommits<Commit>;
/** The present id of a commit's task. It is empty if the commit has no task. */
export declare function taskOf({ state }: Run, { task, at }: Pick<OwnCommit, 'task' | 'at'>): string;
/** After a merge, marks the passed tasks that have no commit left. `pullHead` is the head of the pull request that was merged. */
export declare function markMerged(run: Run, { merged, kept, withdrawn }: SortedCommits<OwnCommit>, pullHead?: string): NewEvent[];
/** Forgets the tasks whose commits were taken out, so that a task which comes back is done again. */
export declare function markDropped(run: Run, commits: OwnCommit[]): NewEvent[];
/** Whether people have undone a task's work since they merged it. No check asks for that work again. */
export declare function isUndoneAfterMerge({ isMerged, superseded }: Readonly<TaskState>): boolean;
