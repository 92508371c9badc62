import { type Repo } from '../github/repo.js';
import type { Report } from '../report/report.js';
export interface Settlement {
    report: Report;
    /** The tip of the run's own branch, if it holds the fix. */
    published?: string;
    /** The workflow run that made it. */
    url: string;
    /** Who pushes to the pull request, and whether a push of theirs starts CI. */
    pusher: Repo;
    startsCi: boolean;
}
/** Acts on how a fix has ended, and says so. It can be called again, and then does only what is left. */
export declare function settle(repo: Repo, settlement: Settlement): Promise<void>;
