import type { Conflict } from '../core/schedule/conflicts.js';
import type { Task } from '../playbook/model.js';
import type { Protection } from '../workspace/protection.js';
import type { Slot } from '../workspace/slot.js';
import type { Engine, Tree } from './engine.js';
export interface OpenSlot {
    task: Task;
    slot: Slot;
    tree: Tree;
    /** The task's counters from before its turn, which a conflict gives back. */
    counters: Pick<Conflict, 'attemptsUsed' | 'wave'>;
    protection?: Protection;
    bodyChanges: Set<string>;
    /** The length of the journal when the slot was made. */
    openedAt: number;
    remove(): void;
}
/** Gives agents that run side by side a tree each, and merges their work into the run's tree. */
export declare class Slots {
    #private;
    constructor(engine: Engine);
    open(task: Task): Promise<OpenSlot>;
    /** Returns false on a conflict, which leaves the run's tree as it was, and reopens the task unless it has failed anyway. */
    merge(open: OpenSlot, hasFailed?: boolean): Promise<boolean>;
    /** Removes the slots of this start, or of one that was killed. */
    close(): void;
}
