import type { Task } from '../../playbook/model.js';
import type { Graph } from './graph.js';
/** The ids of the static tasks that the references name, and of every task that the named tasks need. */
export declare function selectTasks(graph: Graph, references: string[]): Set<string>;
/** The tasks that a user's reference names; an error if it names none. */
export declare function findTasks(graph: Graph, reference: string): Task[];
export declare function findTask(graph: Graph, reference: string): Task;
/**
 * Like `findTasks`, but finding nothing is no error: a stored selection may name a task that has been removed since.
 */
export declare function matching(graph: Graph, reference: string, from?: Task): Task[];
