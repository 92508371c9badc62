import type { Task } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Spec } from './read-folder.js';
/** The task that builds a spec. `common` has the policy's checks for every spec. */
export declare function taskOf(files: ProjectFiles, spec: Spec, common: string[]): Task;
