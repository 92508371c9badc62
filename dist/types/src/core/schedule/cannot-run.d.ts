import type { Task } from '../../playbook/model.js';
import type { CheckResult } from '../journal/events.js';
import type { Run } from '../run.js';
/** Why a task's agent is not to be paid again. Undefined if another attempt could help. */
export declare function whyCannotRun(run: Run, task: Task): string | undefined;
/** The same for checks that held before, and now fail at a join or the gate. With no `task`, they are the playbook's. */
export declare function whyCannotRunAgain(run: Run, task: Task | undefined, checks: CheckResult[]): string | undefined;
