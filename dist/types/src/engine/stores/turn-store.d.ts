import type { Turn, Work } from '../../core/schedule/queue.js';
/** Where the work of turns goes, besides the tree and the journal. Calls never overlap. */
export interface TurnStore {
    /** `inputsAreUntouched` is true if the store knows that nothing has changed the task's inputs since it was reopened. */
    beforeTurn(turn: Turn): Promise<{
        inputsAreUntouched: boolean;
    }>;
    /** Called once the turn's work is in the tree and its outcome is in the journal. */
    afterTurn(turn: Turn): Promise<{
        hasChangedTree: boolean;
    }>;
    /** Runs work that is no task's turn: a hook, a join or the gate. */
    aroundChecks(work: () => Promise<unknown>, kind: Exclude<Work, Turn>['do']): Promise<void>;
}
/** In place, the user's folder is the result, so nothing more need be stored. */
export declare const NO_STORE: TurnStore;
