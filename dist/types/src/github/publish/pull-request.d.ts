import type { Report } from '../../report/report.js';
import type { ReportOptions } from '../../report/report-options.js';
import { type Repo } from '../repo.js';
export interface Publication {
    report: Report;
    /** The tip of the run's branch, if it holds this report's work. */
    published?: string;
    /** The page of the workflow run that made the report. */
    runUrl: string;
    remarks: string[];
    /** The repository with the token that opens pull requests and pushes, and whether a push with that token starts CI. */
    publisher: Repo;
    startsCi: boolean;
    /** Posts a verdict in place of a commit status. The app posts check runs. */
    postVerdict?(verdict: Verdict, published: Published): Promise<void>;
}
export interface Published {
    /** How the report was rendered, with the remarks that came up while publishing. */
    reportOptions: ReportOptions;
    /** The pull request that has the report, or else the workflow run. */
    url: string;
    verdicts: Verdict[];
    /** What failed, and might succeed on another try. */
    problems: string[];
}
export interface Verdict {
    sha: string;
    state: 'pending' | 'success' | 'failure' | 'error';
    description: string;
}
/** Brings the pull request, the comment and the commit status up to date. No step is skipped because another failed. */
export declare function reportOnPullRequest(repo: Repo, { report, published, runUrl, remarks: given, publisher, postVerdict }: Publication): Promise<Published>;
