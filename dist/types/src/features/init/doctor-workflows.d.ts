import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Policy } from '../../policy/policy.js';
import { type DoctorFinding } from './doctor-finding.js';
/**
 * Checks the workflows that run Baton. `files` is at the top of the repository. `keys` has a list of variables for each
 * agent, which needs any one of them.
 */
export declare function checkWorkflows(files: ProjectFiles, project: string, keys: string[][], driver?: Policy['driver']): DoctorFinding[];
