import { type CiRun } from '../../github/ci-runs.js';
import { type Pull } from '../../github/pulls.js';
import { type Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { type FixRecord, type FixRun } from './record.js';
export interface FixCandidate {
    /** It failed on the pull request's head, or before the fixes that Baton has pushed for other workflows. */
    ci: CiRun;
    pull: Pull;
    record: FixRecord;
}
export declare const NOT_HEAD = "The commit that failed is not the head of an open pull request.";
export declare const NOT_FAILED = "That workflow run has not failed.";
export declare const STOPPED = "Autofix has been stopped on this pull request.";
export declare const USED_UP = "Autofix has used its attempts on this pull request.";
export declare const TAKEN_UP = "This failure has been taken up already.";
export declare function ciAttemptId({ id, run_attempt }: CiRun): string;
/**
 * Decides whether to fix a CI run. If not, returns the reason, and comments on the pull request where a person should
 * know. It reads the current state, so the fix's plan job asks again before it starts.
 */
export declare function checkEligibility(repo: Repo, ci: CiRun, { attempts, bots }: Policy['autofix']): Promise<FixCandidate | string>;
/** Only an app's login ends in `[bot]`, so no person can pass for one. The policy may leave that ending out. */
export declare function isAdmittedBot(login: string, bots: string[]): boolean;
/** Whether an agent has worked on this workflow since it failed, for another run or attempt on the same commit. */
export declare function isPaidFor({ tries }: FixRecord, ci: CiRun): boolean;
/**
 * Whether the jobs that could not be reproduced have passed their re-run, so that what still fails was never tried. That
 * holds once, or a matrix whose legs cancel each other would be run again for each leg.
 */
export declare function isAnotherFailure(reruns: Pick<FixRun, 'jobs'>[], failed: {
    name: string;
}[]): boolean;
