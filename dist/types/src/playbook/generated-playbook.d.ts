import type { Loaded } from './load.js';
import type { Playbook } from './model.js';
import type { ProjectFiles } from './project-files.js';
/** Fills in a playbook's defaults. Throws `InvalidPlaybook` if a file that was read through `files` has an error. */
export declare function generatedPlaybook(files: ProjectFiles, given: Pick<Playbook, 'name' | 'dir' | 'file' | 'tasks'> & Partial<Playbook>): Loaded;
