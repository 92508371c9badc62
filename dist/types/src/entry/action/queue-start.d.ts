import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { RunRecord } from '../../github/run-ref.js';
import type { JobContext } from './job.js';
/** Another workflow run has the run. `request` asks for this job's start again. */
export declare class RunIsTaken extends Error {
    readonly record: RunRecord;
    readonly request: DispatchRequest;
    constructor(record: RunRecord, request: DispatchRequest);
}
/** A workflow run counts until it has ended, since it publishes after it has written its last record. */
export declare function isAtWorkInOtherGroup(job: JobContext, record: RunRecord): Promise<boolean>;
/** Throws `SkipRun` once the start waits in the other group. Returns if this job should try the start again itself. */
export declare function queueStart(job: JobContext, { record, request, message }: RunIsTaken): Promise<void>;
