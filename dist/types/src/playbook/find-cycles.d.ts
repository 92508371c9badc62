import type { Task } from './model.js';
export interface Dependency {
    task: string;
    needs: string;
}
/** The order in which tasks start and end. A child starts after its parent starts, and ends before its parent ends. */
export declare class OrderGraph {
    #private;
    constructor(tasks: Iterable<Task>, dependencies: Dependency[]);
    add({ task, needs }: Dependency): void;
    wouldCycle({ task, needs }: Dependency): boolean;
    /** Cycles that share no task, each as ids in which every task waits for the next, and the last for the first. */
    cycles(): string[][];
}
