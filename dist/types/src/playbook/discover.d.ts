import { type Field } from './field.js';
import type { ProjectFiles } from './files.js';
/** Where a static task is defined: in a file, in an entry of the playbook's `tasks`, or in both. */
export interface Sighting {
    id: string;
    parent?: string;
    file?: string;
    entry?: Field;
}
/** The playbook's static tasks in the author's order, each parent before its children. Reads none of them. */
export declare function discoverTasks(files: ProjectFiles, dir: string, name: string, list: Field): Sighting[];
/** The folders directly inside `parent` that hold a task. */
export declare function taskFolders(files: ProjectFiles, parent: string): string[];
