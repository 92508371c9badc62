import type { Task } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';
/** Whether a task that must change something has not: its attempts, taken together, leave the files as they found them. */
export declare function hasChangedNothing(task: Task, state: Readonly<TaskState>): boolean;
/** Whether a person has asked for finished work to be changed, and the attempts since have changed nothing. */
export declare function hasIgnoredRequest(state: Readonly<TaskState>): boolean;
