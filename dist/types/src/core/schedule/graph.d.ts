import type { Task } from '../../playbook/model.js';
/** The tasks of a run, static and spawned, with their dependency and parent edges. */
export declare class Graph {
    #private;
    /** Whether any task declares a path deleted. */
    hasDeletions: boolean;
    constructor(tasks?: Task[]);
    get byId(): ReadonlyMap<string, Task>;
    get tasks(): Task[];
    add(task: Task): void;
    has(id: string): boolean;
    get(id: string): Task;
    parentOf(task: Task): Task | undefined;
    childrenOf(task: Task): Task[];
    /** Leaves out a spawned task's edge to a task that an edit has since removed. */
    needsOf(task: Task): Task[];
    dependentsOf(task: Task): Task[];
    /** The task, then its parent, and so on to the top. */
    lineageOf(task: Task): Task[];
    /** The task and all below it, each parent before its children. */
    familyOf(task: Task): Task[];
    staticOrigin(task: Task): Task;
    /** Every task that waits, directly or not, for one of `tasks`: dependents, their descendants, and parents. */
    downstreamOf(tasks: Task[]): Set<Task>;
    /**
     * Every task that one of `tasks` waits for, directly or not. The search leaves out `known` tasks, and stops at them.
     */
    upstreamOf(tasks: Task[], known?: {
        has(task: Task): boolean;
    }): Set<Task>;
}
export declare function isSpawned(task: Task): boolean;
