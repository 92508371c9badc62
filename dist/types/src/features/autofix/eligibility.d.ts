import type { CiRun } from '../../github/ci-runs.js';
import type { Pull } from '../../github/pulls.js';
import type { Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { type FixRecord } from './record.js';
export interface FixCandidate {
    ci: CiRun;
    pull: Pull;
    record: FixRecord;
}
export declare function ciAttemptId({ id, run_attempt }: CiRun): string;
/**
 * Decides whether to fix a CI run. If not, returns the reason, and comments on the pull request where a person should
 * know. It reads the current state, so the fix's plan job asks again before it starts.
 */
export declare function checkEligibility(repo: Repo, ci: CiRun, { attempts }: Policy['autofix']): Promise<FixCandidate | string>;
