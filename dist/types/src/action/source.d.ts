import type { RunRequest } from '../journal/events.js';
import { type Policy } from '../playbook/policy.js';
import { type Source } from '../rounds/source.js';
import type { Git } from '../workspace/git.js';
import { type JobContext } from './job.js';
/** What the default branch says. A branch cannot loosen the rules that it runs under. */
export interface Rules {
    defaultBranch?: string;
    /** The default branch's tip. */
    commit: string;
    policy: Policy;
}
export declare function readRules(git: Git, job: JobContext): Promise<Rules>;
export declare function findDefaultBranch(git: Git | undefined, { event }: JobContext): Promise<string | undefined>;
/** The commit to run, checked out. Work that is published builds on a pull request's head, not on GitHub's trial merge. */
export declare function findSource(git: Git, { inputs, event, folder, log }: JobContext, { defaultBranch, policy }: Rules): Promise<Source>;
/** `playbook` is for when the inputs name none. */
export declare function requestOf(job: JobContext, playbook?: string): RunRequest;
