import type { Playbook, Task } from '../playbook/model.js';
import type { Budget, JournalEvent, NewEvent, RunRequest } from './journal/events.js';
import { type RunState, type TaskState } from './journal/state.js';
import { Graph } from './schedule/graph.js';
export type Listener = (event: JournalEvent, origin: 'here' | 'elsewhere') => void;
/** A playbook with the state of its journal, and the graph that the two make. Only recording an event changes it. */
export declare class Run {
    #private;
    readonly playbook: Playbook;
    readonly state: RunState;
    /** Set in a work job, which may spend only its share of the budget. */
    ceiling?: Budget;
    /** Every event that is recorded here passes through this first. */
    scrub: (event: NewEvent) => NewEvent;
    constructor(playbook: Playbook, events?: Iterable<JournalEvent>);
    get graph(): Graph;
    get request(): RunRequest;
    stateOf(id: string): Readonly<TaskState>;
    hasPassed(id: string): boolean;
    /** Passed as it is defined now. A parent that runs again can give a child that has passed new vars. */
    isDone(task: Task): boolean;
    /** A spawned task goes with the static task that it descends from. */
    isSelected(task: Task): boolean;
    /** Whether the run covers all that the playbook has to do. */
    get isWhole(): boolean;
    fingerprint(task: Task): string;
    /** A listener is called after the event has been applied to the state. Returns a function that removes it. */
    listen(listener: Listener): () => void;
    record(event: NewEvent): void;
    /** Takes in an event that was recorded elsewhere. */
    replay(event: JournalEvent): void;
}
