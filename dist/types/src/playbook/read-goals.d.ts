import { type Field } from './field.js';
import type { ProjectFiles } from './files.js';
import type { Goal } from './model.js';
/** The goals in `goals/` and in the playbook's own list, which wins. */
export declare function readGoals(files: ProjectFiles, dir: string, list: Field): Goal[];
