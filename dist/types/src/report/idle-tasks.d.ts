import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
/** Whether an agent's task has passed on checks that already held, so that no agent has ever seen its prompt. */
export declare function isIdle(run: Run, task: Task): boolean;
/** What a headline adds to "passed" when tasks were idle, and otherwise nothing. */
export declare function idleCaveat(tasks: {
    idle?: boolean;
    attempts: number;
}[]): string;
export declare function idleWarning(run: Run, ids: string[]): string | undefined;
