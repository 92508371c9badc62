import type { Sighting } from './discover.js';
import type { ProjectFiles } from './files.js';
import type { Task, Vars } from './model.js';
export interface Setting {
    /** Below every task's own vars. */
    defaults: Vars;
    /** Above them. */
    given: Vars;
    workers?: number;
}
/** Reads the static tasks, fills in their vars, and resolves their references. */
export declare function readStaticTasks(files: ProjectFiles, sightings: Sighting[], { defaults, given, workers }: Setting): Task[];
