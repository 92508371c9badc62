import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Field } from '../../playbook/yaml-field.js';
export declare const REUSABLE: RegExp;
export declare function workflowFiles(files: ProjectFiles): string[];
/** The step that uses the Action itself. */
export declare function batonStepOf(job: Field): Field | undefined;
export declare function isBatonJob(job: Field): boolean;
