import type { RunRequest } from '../../core/journal/events.js';
import { type Source } from '../../engine/source-commit.js';
import { type Policy } from '../../policy/policy.js';
import type { Git } from '../../workspace/git/git.js';
import { type JobContext } from './job.js';
/** The policy always comes from the default branch, so that a branch cannot loosen the rules that it runs under. */
export interface DefaultBranch {
    defaultBranch?: string;
    /** The default branch's tip. */
    commit: string;
    policy: Policy;
}
export declare function readDefaultBranch(git: Git, job: JobContext): Promise<DefaultBranch>;
export declare function findDefaultBranch(git: Git | undefined, { event }: JobContext): Promise<string | undefined>;
/** The commit to run, checked out. Work that is published builds on a pull request's head, not on GitHub's trial merge. */
export declare function findSource(git: Git, { inputs, event, folder, log }: JobContext, { defaultBranch, policy }: DefaultBranch): Promise<Source>;
/** The run that the inputs ask for. `playbook` applies if the inputs name none. */
export declare function requestOf(job: JobContext, playbook?: string): RunRequest;
