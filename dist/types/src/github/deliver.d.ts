import { type Setting } from '../report/markdown.js';
import type { Report } from '../report/report.js';
import { type Repo } from './repo.js';
export interface Delivery {
    report: Report;
    /** The tip of the run's branch, if it shows this report's work. */
    published?: string;
    runUrl: string;
    remarks: string[];
    /** Who opens the pull request, if not the one who reports. */
    author?: Repo;
    /** The app posts check runs instead. */
    setsStatus?: boolean;
}
export interface Delivered {
    /** With the remarks that came up on the way. */
    setting: Setting;
    /** Where the report is. */
    url: string;
    /** The commits that the verdict is about. */
    verdicts: Verdict[];
    /** What failed for a reason that another try might get past. */
    faults: string[];
}
export interface Verdict {
    sha: string;
    state: 'pending' | 'success' | 'failure' | 'error';
    description: string;
}
/** Brings the pull request, the comment and the commit status up to date. No step is skipped because another failed. */
export declare function deliver(repo: Repo, { report, published, runUrl, remarks: given, author, setsStatus }: Delivery): Promise<Delivered>;
