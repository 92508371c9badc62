import { type CiRun } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import { type FinishedJob } from './choose-checks.js';
/** How the steps that failed for a pull request fared in CI on its base commit. */
/** The jobs of the same workflow's latest finished run on that commit. */
export declare function listJobsOnBase(repo: Repo, ci: CiRun, base: string): Promise<FinishedJob[]>;
/** Undefined unless the base ran all the failed steps, and they fared alike. */
export declare function resultOnBase(failed: FinishedJob[], onBase: FinishedJob[]): 'passed' | 'failed' | undefined;
/** The first job chooses the fix's toolchain, so one that is always red must not hide the pull request's own failure. */
export declare function ownFailuresFirst(failed: FinishedJob[], onBase: FinishedJob[]): FinishedJob[];
