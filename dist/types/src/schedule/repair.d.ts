import type { NewEvent } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import { type Reopening } from './reopen.js';
import type { Run } from './run.js';
/** What follows from rechecks that failed, and from attempts that ask for other tasks to be reset. */
export declare function repairs(run: Run, tasks?: Task[]): NewEvent[];
export declare function resetsFor(run: Run, failing: Task): Reopening[];
