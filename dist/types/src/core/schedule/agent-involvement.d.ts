import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
/** Whether an agent has a hand in a task: it does the work, or it made the task. */
export declare function involvesAgent(run: Run, task: Task): boolean;
/** Whether an agent chose a spawned task's text or vars. */
export declare function isAgentMade(run: Run, task: Task): boolean;
