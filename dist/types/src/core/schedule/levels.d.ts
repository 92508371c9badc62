import type { Task } from '../../playbook/model.js';
import type { Graph } from './graph.js';
/** The static tasks that must pass, or have run their body, before a task's own body may run. */
export declare function predecessorsOf(graph: Graph, task: Task): Task[];
/** Groups tasks into levels. Each task is on the first level after all its predecessors. */
export declare function levelsOf(graph: Graph): Task[][];
