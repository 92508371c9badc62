import type { JobResult } from '../../core/job-result.js';
import { type Round } from '../../core/job-result.js';
import type { Job } from '../../core/journal/events.js';
import type { JobCheckout } from '../job-checkout.js';
import { type Listed } from '../stores/artifacts.js';
/** `known` are the commits that the round started from. Their LFS pointers need no object in a result. */
export declare function collect(checkout: JobCheckout, round: Round, job: Job, listing: Listed[], mostMib: number, known: string[]): Promise<JobResult>;
/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
export declare function partsOf(round: Round, job: Job, listing: Listed[]): Listed[];
