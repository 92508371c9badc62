import type { Task } from '../playbook/model.js';
import type { Ending, RunRequest } from './journal/events.js';
import type { RunState } from './journal/state.js';
import type { Run } from './run.js';
export declare const CANCELLED: Ending;
/** What the caller can tell about the files when a run starts: from the disk, or from git trees. */
export interface FileProbe {
    exists(output: string): boolean;
    /** Whether what a finished task reads has been changed since the run last saw it. */
    hasNewInputs(task: Task): boolean;
    /** Whether it has changed, but perhaps by the doing of a run that was killed before it could note that. */
    mayHaveNewInputs?(task: Task): boolean;
    /** In place: set if the files are not those that the run last ended on. Tells whether that reaches what a task proves. */
    isTouched?(task: Task): boolean;
}
/** Starts a run, or starts it again. `only` names the tasks to try again; by default, all that failed. */
export declare function start(run: Run, request: RunRequest, probe: FileProbe, only?: Task[]): void;
/** A run that has not passed keeps its vars, so that leaving one out does not make all its tasks run again. */
export declare function withRememberedVars(request: RunRequest, earlier: RunState | undefined): RunRequest;
