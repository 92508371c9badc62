import type { ProjectFiles } from '../playbook/files.js';
import type { Task } from '../playbook/model.js';
import type { Spec } from './folder.js';
/** `common` are the policy's checks for every spec. */
export declare function taskOf(files: ProjectFiles, spec: Spec, common: string[]): Task;
