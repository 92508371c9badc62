import type { Task } from '../../playbook/model.js';
import type { RunView } from '../run-view.js';
/**
 * The task that a run gains when a person asks for changes and names no task. It follows every task that the graph has
 * so far, has the agent of the last one, and may change nothing that any of them protects.
 */
export declare function followUpTask(run: RunView, id: string): Task;
