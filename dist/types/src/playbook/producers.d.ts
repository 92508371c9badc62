import type { Task } from './model.js';
/** Returns a way to find the tasks that output what an input names, without comparing every pair. */
export declare function indexProducers(tasks: Iterable<Task>): (input: string) => Task[];
