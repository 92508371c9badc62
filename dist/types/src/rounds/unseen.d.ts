import type { Task } from '../playbook/model.js';
import type { Run } from '../schedule/run.js';
import type { Landed } from './land.js';
/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
export declare function unseenWork(run: Run, landed: Landed[]): Map<Task, string[]>;
