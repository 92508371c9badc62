import type { ProjectFiles } from './files.js';
import type { Loaded } from './load.js';
import type { Playbook, Task } from './model.js';
/** For playbooks that are compiled from something else, such as specs. */
export declare function agentTask(given: Pick<Task, 'id' | 'title' | 'location' | 'body'> & Partial<Task>): Task;
/** Throws `InvalidPlaybook` if anything that was read from `files` has an error. */
export declare function generatedPlaybook(files: ProjectFiles, given: Pick<Playbook, 'name' | 'dir' | 'file' | 'tasks'> & Partial<Playbook>): Loaded;
