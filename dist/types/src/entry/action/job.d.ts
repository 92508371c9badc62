import type { Host } from '../../engine/engine.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import type { PublishingJob } from '../../github/publish/publishing-job.js';
import { Git } from '../../workspace/git/git.js';
import { type WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { JobLog } from './log.js';
/** What every mode of the Action starts from. */
export interface JobContext extends Omit<JobCheckout, 'git'>, PublishingJob {
    inputs: Inputs;
    log: JobLog;
    /** Where `working-directory` points. */
    folder: string;
    /** Absent if the workspace holds no repository. */
    git?: Git;
    event: WorkflowEvent;
}
export declare function makeScratch(): string;
export declare function openJob(inputs: Inputs, log: JobLog, scratch: string): Promise<JobContext>;
export declare function jobCheckoutOf({ git, store, scratch, inputs }: JobContext): Promise<JobCheckout>;
/**
 * The tasks' environment, and the secrets to redact. Tasks do not inherit the job's tokens, but could still find them.
 */
export declare function secretsOf({ inputs }: JobContext): Pick<Host, 'env' | 'secrets'>;
export declare function hostOf(job: JobContext): Host;
