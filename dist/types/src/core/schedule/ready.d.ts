import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
export declare function readyTasks(run: Run): Task[];
export declare function isReady(run: Run, task: Task): boolean;
/** Whether the task would take a turn if its prerequisites had passed. */
export declare function wantsTurn(run: Run, task: Task): boolean;
/** The tasks that must have passed before this one's next turn. */
export declare function prerequisitesOf(run: Run, task: Task): Task[];
/** The tasks that `on-fail.reset` names. */
export declare function resetTargets(run: Run, task: Task): Task[];
