import type { ProjectFiles } from '../playbook/files.js';
import { type Symptom } from './symptom.js';
/** `files` is the top of the repository. Each list of `keys` holds the variables of which an agent needs one. */
export declare function examineWorkflows(files: ProjectFiles, project: string, keys: string[][]): Symptom[];
