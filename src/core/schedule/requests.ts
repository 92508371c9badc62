import type { ChangeRequest, TaskState } from '../journal/state.js';

/** The words of people that the task's work must follow, oldest first. Its agent and its verifier both read them. */
export function standingRequests({ requests }: Readonly<TaskState>): ChangeRequest[] {
  return requests.filter(({ isOutdated }) => !isOutdated);
}
