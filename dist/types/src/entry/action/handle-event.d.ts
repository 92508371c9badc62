import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { Git } from '../../workspace/git/git.js';
import type { JobContext } from './job.js';
/** Whether the event is a comment or a finished CI run, and not a request to run a playbook. */
export declare function isCommentOrCiEvent({ event, inputs }: JobContext): boolean;
/**
 * Only dispatches the workflow, so that the event never queues behind the run that it is about. Returns a line for the
 * log.
 */
export declare function handleCommentOrCiEvent(job: JobContext, git: Git): Promise<string>;
export declare function send(job: JobContext, request: DispatchRequest, file?: string): Promise<void>;
