import type { Task } from './model.js';
/** Returns a function that finds the tasks whose outputs match an input. An index avoids comparing every pair. */
export declare function indexProducers(tasks: Iterable<Task>): (input: string) => Task[];
