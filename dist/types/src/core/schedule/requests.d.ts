import type { Task } from '../../playbook/model.js';
import type { ChangeRequest, TaskState } from '../journal/state.js';
import type { RunView } from '../run-view.js';
/** The words of people that the task's work must follow, oldest first. */
export declare function standingRequests({ requests }: Readonly<TaskState>): ChangeRequest[];
/** The requests that the task has not passed with. A pass whose work was then lost to a conflict does not count. */
export declare function openRequests({ requests, attempts, passedAt }: Readonly<TaskState>): ChangeRequest[];
/** The task's standing requests, and those of the follow-ups that may have changed its work since it was last edited. */
export declare function requestsForVerifier(run: RunView, task: Task): ChangeRequest[];
/**
 * In place, a pass marks a spec complete in the user's own files. Such a spec is not skipped while a person's request is
 * open, nor for the rest of the start that meets the request.
 */
export declare function isRevisedAfterCompletion(run: RunView, task: Task): boolean;
export declare function canReviseCompleted(run: RunView, { id, skip }: Task): boolean;
