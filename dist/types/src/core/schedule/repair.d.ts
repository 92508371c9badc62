import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { type Reopening } from './reopen-dependents.js';
/**
 * The events that reopen or fail tasks after a failed join or gate, after an attempt that triggers `on-fail.reset`, and
 * after a parent has redefined its children.
 */
export declare function repairs(run: Run, tasks?: Task[]): NewEvent[];
export declare function resetsFor(run: Run, failing: Task): Reopening[];
