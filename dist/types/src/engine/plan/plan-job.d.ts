import type { EventOf, Job, JournalEvent } from '../../core/journal/events.js';
import { Run } from '../../core/run.js';
import type { Diagnostic } from '../../playbook/diagnostics.js';
import type { EngineFeatures } from '../features.js';
import { type BranchState } from '../history/merge-new-commits.js';
import type { JobCheckout } from '../job-checkout.js';
import type { Checkpoint } from '../stores/checkpoint.js';
import { type StartRequest } from './start-run.js';
export interface PlanOptions {
    features: EngineFeatures;
    /** The run's latest checkpoint, already opened in this checkout. */
    checkpoint?: Checkpoint;
    /** Given to start the run, or start it again. Without it, the run goes on as it was. */
    startRequest?: StartRequest;
    branch: BranchState;
    /** Finds the tip of a branch. Given for a run that follows its base branch. */
    tipOf?(branch: string): Promise<string | undefined>;
    /** Close the round and open no new one, because the run is cancelled or is handed over to another workflow run. */
    stop?: 'cancelled' | 'handover';
    /** Whether the run's handle is kept on a ref. */
    tracked?: boolean;
    /** Finds the pages of a round's jobs. */
    locate?(round: EventOf<'round-opened'>): Promise<Record<string, string>>;
    onWarnings(warnings: Diagnostic[]): void;
    /** Called for the events that the plan records. The jobs have already logged their own. */
    onEvent(run: Run, event: JournalEvent): void;
}
/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
export declare function plan(checkout: JobCheckout, options: PlanOptions): Promise<{
    run: Run;
    events: JournalEvent[];
}>;
/** The next matrix. Empty when the run has ended, or is handed over. */
export declare function jobsOf({ state }: Run): Job[];
