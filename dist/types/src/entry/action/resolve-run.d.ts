import type { JobCheckout } from '../../engine/job-checkout.js';
import type { StartRequest } from '../../engine/plan/start-run.js';
import { type Checkpoint } from '../../engine/stores/checkpoint.js';
import { type DispatchRequest } from '../../github/dispatch-request.js';
import type { RunRefStore, StoredRecord } from '../../github/run-ref.js';
import type { JobContext } from './job.js';
export interface PlanJob {
    job: JobContext;
    checkout: JobCheckout;
    /** Absent if the run is not published. */
    runRefs?: RunRefStore;
    /** Receives the other playbooks that the event changed. Each needs a workflow run of its own. */
    others: DispatchRequest[];
}
/** The run that a plan job is about, and the journal that it goes on from. */
export interface ResolvedRun {
    /** The name of the run, which is also its branch. */
    name: string;
    recorded?: StoredRecord;
    checkpoint?: Checkpoint;
    /** Absent if the run goes on with its next round. */
    startRequest?: StartRequest;
    /** Whether the start may take over the work of runs on merged branches. A run that is to start over may not. */
    mayAdopt?: boolean;
    /** The request that repeats the start, if another workflow run has the run. */
    askAgain?: DispatchRequest;
}
/** Gathers the facts for the decisions in `core/run-target.ts`, and opens the checkpoint that they choose. */
export declare function resolveRun(planJob: PlanJob): Promise<ResolvedRun>;
