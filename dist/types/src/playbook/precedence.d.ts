import type { Task } from './model.js';
export interface Wait {
    task: string;
    needs: string;
}
/** What must come before what. A child starts after its parent starts, and a parent ends after its children end. */
export declare class Precedence {
    #private;
    constructor(tasks: Iterable<Task>, waits: Wait[]);
    add({ task, needs }: Wait): void;
    wouldCycle({ task, needs }: Wait): boolean;
    /** Cycles that share no task, each as ids in which every task waits for the next, and the last for the first. */
    cycles(): string[][];
}
