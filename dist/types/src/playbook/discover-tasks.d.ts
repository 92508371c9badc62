import type { ProjectFiles } from './project-files.js';
import { type Field } from './yaml-field.js';
/** Where a static task is defined: in a file, in an entry of the playbook's `tasks`, or in both. */
export interface DiscoveredTask {
    id: string;
    parent?: string;
    file?: string;
    entry?: Field;
}
/** Lists a playbook's static tasks in the author's order, each parent before its children. It opens no task's file. */
export declare function discoverTasks(files: ProjectFiles, dir: string, name: string, list: Field): DiscoveredTask[];
/** The folders directly inside `parent` that hold a task. */
export declare function taskFolders(files: ProjectFiles, parent: string): string[];
