import type { DiscoveredTask } from './discover-tasks.js';
import type { Task, Vars } from './model.js';
import type { ProjectFiles } from './project-files.js';
export interface StaticTaskOptions {
    /** Vars that a task's own vars override. */
    defaults: Vars;
    /** Vars from the user, which override a task's own. */
    given: Vars;
    /** The required inputs that have no value yet. A run does not start without them. */
    lacks: string[];
    workers?: number;
}
/** Reads the static tasks, fills in their vars, and resolves their references. */
export declare function readStaticTasks(files: ProjectFiles, discoveredTasks: DiscoveredTask[], { defaults, given, lacks, workers }: StaticTaskOptions): Task[];
