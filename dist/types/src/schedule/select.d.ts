import type { Task } from '../playbook/model.js';
import type { Graph } from './graph.js';
/** The ids of the static tasks that the references name, and of all that those need. */
export declare function selectTasks(graph: Graph, references: string[]): Set<string>;
/** The tasks that a user's reference names; an error if it names none. */
export declare function findTasks(graph: Graph, reference: string): Task[];
export declare function findTask(graph: Graph, reference: string): Task;
/** An old run's selection may name a task that is gone. */
export declare function matching(graph: Graph, reference: string, from?: Task): Task[];
