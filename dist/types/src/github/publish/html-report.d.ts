import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
interface ReportingJob extends Omit<JobCheckout, 'git'> {
    runUrl: string;
    log: {
        warn(message: string): void;
    };
}
/** Uploads the HTML report of a run that has ended. An upload that fails is only a warning. */
export declare function attachHtmlReport({ store, scratch, runUrl, log }: ReportingJob, run: Run, events: JournalEvent[]): Promise<void>;
export {};
