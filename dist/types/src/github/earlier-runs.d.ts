import type { Run } from '../core/run.js';
import type { EarlierRun } from '../engine/history/adopt-work.js';
import type { JobCheckout } from '../engine/job-checkout.js';
import { type Source } from '../engine/source-commit.js';
import type { Playbook } from '../playbook/model.js';
import type { DispatchRequest } from './dispatch-request.js';
import { type Pull } from './pulls.js';
import { type Repo } from './repo.js';
import { type RunRecord, type RunRefStore } from './run-ref.js';
/** A playbook that was run on a branch is not paid for again when that branch is merged: the work follows it. */
export interface EarlierHostedRun extends EarlierRun {
    /** Its own pull request. */
    pull?: Pull;
}
/** The runs of the playbook whose work this one may take over. Throws `SkipRun` while that of a merged branch is at work. */
export declare function findEarlierRuns(repo: Repo, checkout: JobCheckout, runRefs: RunRefStore, playbook: Playbook, source: Source): Promise<EarlierHostedRun[]>;
/**
 * For a run that has ended: the request that takes it to the branch into which its own base has been merged meanwhile.
 * It is made after the run's record is written, so either this sees the merge, or the merge's run sees the ending.
 */
export declare function requestAfterBaseMerge(repo: Repo, record: RunRecord, startedAt: number): Promise<DispatchRequest | undefined>;
/** Closes an earlier run's pull request, if all that it holds has been taken over. */
export declare function closeIfAdopted(repo: Repo, { events, pull }: EarlierHostedRun, run: Run): Promise<void>;
