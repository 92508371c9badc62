import type { Goal } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { type Field } from './yaml-field.js';
/** The goals in `goals/` and in playbook.yml. If both have the same id, the one in playbook.yml is used. */
export declare function readGoals(files: ProjectFiles, dir: string, list: Field): Goal[];
