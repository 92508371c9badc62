import type { EventOf, Job, JournalEvent } from '../journal/events.js';
import type { Diagnostic } from '../playbook/diagnostics.js';
import { Run } from '../schedule/run.js';
import { type Wish } from './begin.js';
import { type Checkpoint } from './checkpoint.js';
import { type BranchState } from './history.js';
import type { Site } from './site.js';
export interface PlanOrder {
    /** The last one, opened at this site. */
    checkpoint?: Checkpoint;
    /** Given to start the run, or start it again. Without it, the run goes on as it was. */
    wish?: Wish;
    branch: BranchState;
    /** Take in what the round finished, and open no other: because the run is `cancelled`, or another workflow run will. */
    stop?: 'cancelled' | 'handover';
    /** Whether the run's handle is kept on a ref. */
    tracked?: boolean;
    /** Finds the pages of a round's jobs. */
    locate?(round: EventOf<'round-opened'>): Promise<Record<string, string>>;
    onWarnings(warnings: Diagnostic[]): void;
    /** Hears of the plan's own decisions. The jobs have told of theirs. */
    onEvent(run: Run, event: JournalEvent): void;
}
/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
export declare function plan(site: Site, order: PlanOrder): Promise<{
    run: Run;
    events: JournalEvent[];
}>;
/** The next matrix. Empty when the run has ended, or is handed over. */
export declare function jobsOf({ state }: Run): Job[];
