import type { Run } from '../../core/run.js';
import type { Saved } from '../../engine/stores/checkpoint.js';
import type { ReportOptions } from '../../report/report-options.js';
import type { JobContext } from './job.js';
/** Publishes the run, notifies the webhook, and logs what went wrong. Returns what the step summary needs. */
export declare function publish(job: JobContext, run: Run, saved: Saved, move: {
    from?: string;
    to?: string;
}): Promise<ReportOptions>;
