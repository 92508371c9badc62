import type { JournalEvent } from './journal/events.js';
import type { RunState } from './journal/state.js';
import type { Run } from './run.js';
/** A run takes over the tasks that the same playbook's run on another branch has finished, once that branch is merged. */
/**
 * The tasks that `other` has finished as they are defined here, and this run has not. Each comes with all that it spawned.
 * The default branch's run gives only specs that await their merge: another task may be meant to run on each branch.
 */
export declare function adoptableTasks(run: Run, other: RunState, isOfDefaultBranch?: boolean): string[][];
/** The other run's tasks whose work, or whose requests from people, this run lacks. */
export declare function tasksLeftBehind(run: Run, other: RunState): string[];
/** The id that each of the other run's tasks has here. Its follow-ups come after this run's own. */
export declare function adoptedId({ state }: Run): (id: string) => string;
/** Copies the history of `tasks` from the other run's journal, which leaves each in the state that it had there. */
export declare function adoptTasks(run: Run, tasks: Set<string>, events: JournalEvent[]): void;
