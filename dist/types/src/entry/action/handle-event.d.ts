import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { Git } from '../../workspace/git/git.js';
import type { JobContext } from './job.js';
/** Whether the event is about a run or a pull request, and is not itself a request to run a playbook. */
export declare function isRelayedEvent(job: JobContext): boolean;
/**
 * Only dispatches the workflow. The event then never queues behind the run that it is about, and the work is done by the
 * default branch's workflow. Returns a line for the log.
 */
export declare function relayEvent(job: JobContext, git: Git): Promise<string>;
export declare function send(job: JobContext, request: DispatchRequest, file?: string): Promise<void>;
