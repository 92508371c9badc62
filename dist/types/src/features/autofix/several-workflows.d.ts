import { type CiRun } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import type { ChosenChecks } from './choose-checks.js';
import { type FixCandidate } from './eligibility.js';
import { type FixRun } from './record.js';
/** A fix's entry in the record. It counts as one attempt until its real count is known. */
export declare function newFixRun(id: string, { ci, pull }: FixCandidate, { checks, jobs }: ChosenChecks): FixRun;
/** Throws `SkipRun` if an agent has worked on the same failed commands, on this commit, for another workflow. */
export declare function skipIfSameFailure(repo: Repo, { ci, pull, record }: FixCandidate, own: FixRun): Promise<void>;
/**
 * The app pushes a fix only after its workflow run has ended, which is also when the next fix starts. That one must not
 * build on the commit before. A run that was lost never gets an outcome, so the wait is limited.
 */
export declare function awaitEarlierFix(repo: Repo, ci: CiRun): Promise<void>;
