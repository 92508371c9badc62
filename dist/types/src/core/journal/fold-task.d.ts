import type { JournalEvent } from './events.js';
import type { TaskState } from './state.js';
/** What an event at `position` in the journal does to the task that it is about. */
export declare function applyToTask(task: TaskState, event: JournalEvent, position: number): void;
/** A turn broke off in a slot or a job, and its files went with it. Its calls still count, but its work must be done again. */
export declare function loseTurn(task: TaskState): void;
