import type { Task } from './model.js';
export type Resolved = {
    tasks: Task[];
} | {
    problem: string;
    hint: string;
    isAmbiguous?: boolean;
};
/** Finds tasks by id, front matter id, name without the number, dotted path or `tag:`, in that order. */
export declare class References {
    #private;
    constructor(tasks: ReadonlyMap<string, Task>);
    /** Where a name fits several tasks, a sibling of `from` is the one that is meant. */
    resolve(written: string, from?: Task): Resolved;
}
