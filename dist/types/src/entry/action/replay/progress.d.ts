import type { Replay } from '../../../engine/engine.js';
import type { Exports } from '../../../engine/setup/command-files.js';
/** In the runner's temporary folder, which is emptied for each job. It exists if the job has begun a replay. */
export declare const PROGRESS_FOLDER = "baton-replay";
/** The environment `before` and `after` the steps, the index of the step that was `reached`, and why a `service` failed. */
export type ProgressFile = 'before' | 'after' | 'reached' | 'service';
type Env = NodeJS.ProcessEnv;
export declare function progressFolder(env?: Env): string;
/** How the job's earlier steps replayed the recipe, and `env` without what they exported. */
export declare function readReplay(env: Env): {
    env: Env;
    replay?: Replay;
};
export declare function exportsBetween(before: Env, after: Env): Exports;
export {};
