import type { GitHubFeature } from '../hooks.js';
import type { Repo } from '../repo.js';
/** What publishing needs to know of the job that does it. */
export interface PublishingJob {
    publish: 'pull-request' | 'branch' | 'none';
    /** True if this job also ran the tasks (`mode: run`). */
    isSingleJob: boolean;
    /** The page of this workflow run. */
    runUrl: string;
    /** Whether a push by the publisher starts CI. A push with the workflow's own token does not. */
    startsCi: boolean;
    features: GitHubFeature[];
    /** The repository, with the token that reports or with the token that publishes. The client loads on first use. */
    repo(as?: 'publisher'): Promise<Repo>;
}
