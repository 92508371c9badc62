import type { Loaded } from './load.js';
import type { Playbook, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';
export declare function agentTask(given: Pick<Task, 'id' | 'title' | 'location' | 'body'> & Partial<Task>): Task;
/** Fills in a playbook's defaults. Throws `InvalidPlaybook` if a file that was read through `files` has an error. */
export declare function generatedPlaybook(files: ProjectFiles, given: Pick<Playbook, 'name' | 'dir' | 'file' | 'tasks'> & Partial<Playbook>): Loaded;
