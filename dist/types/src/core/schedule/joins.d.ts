import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
/**
 * The passed tasks that nothing has built on yet. Once a dependent's body has run, a task's checks may rightly have
 * stopped holding; until then, any work that breaks them is a clash.
 */
export declare function unconsumedTasks(run: Run): Task[];
/** Makes the checks of tasks due, each for the work of the tasks named with it. */
export declare function join(run: Run, unseenBy: Map<Task, string[]>): NewEvent[];
/** For tasks that shared one working tree: the join of each with the bodies beside it that ended after its checks. */
export declare function joinsInOneTree(run: Run, among?: Task[]): NewEvent[];
