import type { Run } from '../../core/run.js';
import type { BranchState } from '../../engine/history/merge-new-commits.js';
import type { Git } from '../../workspace/git/git.js';
import type { PublishingJob } from './publishing-job.js';
export declare function readBranchState({ publish, repo }: PublishingJob, git: Git, branch: string): Promise<BranchState>;
/** The commit that the run's branch should be at. Absent if the branch should be left as it is. */
export declare function commitToPublish({ publish, isSingleJob, features }: PublishingJob, git: Git, run: Run, { tip, merged }: BranchState): Promise<string | undefined>;
