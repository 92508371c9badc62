import type { JournalEvent } from './events.js';
import type { TaskState } from './state.js';
/** What an event at `position` in the journal does to the task that it is about. */
export declare function applyToTask(task: TaskState, event: JournalEvent, position: number): void;
