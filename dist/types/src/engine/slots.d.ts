import type { Conflict } from '../core/schedule/conflicts.js';
import type { Task } from '../playbook/model.js';
import type { Protection } from '../workspace/protection.js';
import type { Slot } from '../workspace/slot.js';
import type { Engine, Tree } from './engine.js';
import type { TurnOutcome } from './task/take-turn.js';
export interface OpenSlot {
    task: Task;
    slot: Slot;
    tree: Tree;
    /** The task's counters from before its turn, which a conflict gives back. */
    counters: Pick<Conflict, 'attemptsUsed' | 'wave'>;
    protection?: Protection;
    /** The length of the journal when the slot was made. */
    openedAt: number;
    remove(): void;
}
/** Gives agents that run side by side a tree each, and merges their work into the run's tree. */
export declare class Slots {
    #private;
    constructor(engine: Engine);
    open(task: Task): Promise<OpenSlot>;
    /**
     * Merges a slot's work, and returns the event that ends its turn, if there is one. A conflict reopens the task. If its
     * checks had failed anyway, the task fails: another look in the run's tree would judge files that lack its work.
     */
    endTurn(open: OpenSlot, outcome: TurnOutcome | 'interrupted' | undefined): Promise<TurnOutcome | undefined>;
    close(): void;
}
