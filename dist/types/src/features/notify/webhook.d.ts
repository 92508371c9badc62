import type { Policy } from '../../policy/policy.js';
import type { Report } from '../../report/report.js';
export interface Notice {
    report: Report;
    /** The repository or folder of the run, and the page with its report. */
    place: string;
    url?: string;
}
/**
 * Tells a webhook that a run has ended or needs a person. On failure, returns a warning that omits the secret address.
 */
export declare function notify(address: string | undefined, { on, format }: Policy['notify'], notice: Notice): Promise<string | undefined>;
