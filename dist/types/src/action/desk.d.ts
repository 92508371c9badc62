import type { RunCall } from '../github/call.js';
import type { Git } from '../workspace/git.js';
import type { JobContext } from './job.js';
/** Whether the event is a comment, or the end of CI, and not a call to run something. */
export declare function isForDesk({ event, inputs }: JobContext): boolean;
/** These events only dispatch the workflow, so that they never wait in line behind the run that they are about. */
export declare function takeAtDesk(job: JobContext, git: Git): Promise<string>;
export declare function send(job: JobContext, call: RunCall, file?: string): Promise<void>;
