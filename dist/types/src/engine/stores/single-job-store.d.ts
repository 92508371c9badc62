import type { NewEvent } from '../../core/journal/events.js';
import type { RunState } from '../../core/journal/state.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { Engine } from '../engine.js';
import type { BranchState } from '../history/merge-new-commits.js';
import type { JobCheckout } from '../job-checkout.js';
import type { Source } from '../source-commit.js';
import type { TurnStore } from './turn-store.js';
/** Makes commits of a run that is done in place in one job's checkout, so that it can be published or resumed. */
export declare class SingleJobStore {
    #private;
    constructor({ git, scratch }: JobCheckout);
    /** Records where the run starts, lays the work so far over the checkout, and runs the setup commands. */
    prepare(engine: Engine, source: Source, branch: BranchState, resumes: boolean): Promise<void>;
    /** The store for the loop, which commits after each turn. It must have been prepared. */
    committingEachTurn(engine: Engine): TurnStore;
    /** Commits what has changed since the last commit, in any process. `record` adds to the journal that `state` is folded from. */
    commit(state: RunState, message: string, redactor: Redactor, record: (event: NewEvent) => void, alsoDeclared?: string[]): Promise<void>;
}
