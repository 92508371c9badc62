import type { Policy } from './playbook/policy.js';
import type { Report } from './report/report.js';
export interface Notice {
    report: Report;
    /** Where the run is, and where to read more. */
    place: string;
    url?: string;
}
/** Tells a webhook that a run has ended, or needs a person. Returns a warning if that failed; it never names the address. */
export declare function notify(address: string | undefined, { on, format }: Policy['notify'], notice: Notice): Promise<string | undefined>;
