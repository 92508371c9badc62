import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
export interface Access {
    /** The variables with a model's key that a command gets. By default none. */
    keys?: string[] | 'all';
    isBody?: boolean;
    /** What set-up exported is for the `project`. An agent's `cli` keeps its own settings, and its `installer` its own Node. */
    program?: 'project' | 'cli' | 'installer';
}
/** The environment of a task's commands, or with no task, of the playbook's own. */
export declare function environmentOf(engine: Engine, task: Task | undefined, { keys, isBody, program }: Access): NodeJS.ProcessEnv;
/** A task that was spawned for a wave counts on from that wave. */
export declare function waveOf({ run }: Engine, task: Task): number;
