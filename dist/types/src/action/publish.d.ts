import type { Setting } from '../report/markdown.js';
import { type Saved } from '../rounds/checkpoint.js';
import type { BranchState } from '../rounds/history.js';
import type { Run } from '../schedule/run.js';
import { type Git } from '../workspace/git.js';
import { type JobContext } from './job.js';
export declare function lookAtBranch(job: JobContext, git: Git, branch: string): Promise<BranchState>;
/** The commit that the run's branch should be at. Absent if the branch should be left as it is. */
export declare function commitToPublish({ inputs }: JobContext, git: Git, run: Run, { tip, merged }: BranchState): Promise<string | undefined>;
/** Pushes the branch, reports, and notifies. Each is tried whatever became of the others. */
export declare function publish(job: JobContext, run: Run, saved: Saved, move: {
    from?: string;
    to?: string;
}): Promise<Setting>;
