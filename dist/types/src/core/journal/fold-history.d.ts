import type { EventOf } from './events.js';
import type { RunState } from './state.js';
/** What people's merges, withdrawals and renames do to a run's state. */
/** From here on, times and costs cover only what is new. */
export declare function mergeTasks(state: RunState, { tasks, commits, pullHead }: EventOf<'work-merged'>): void;
export declare function dropTasks(state: RunState, tasks: string[]): void;
export declare function renameTask(state: RunState, { from, task }: EventOf<'task-renamed'>): void;
