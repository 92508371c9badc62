import type { Skill, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';
/**
 * Returns a function that digests the scripts, skills and materials that a task names. The digest is part of the task's
 * fingerprint, so editing one of those files runs the task again.
 */
export declare function scriptDigester(files: ProjectFiles, dir: string, known: Map<string, Skill>): (task: Task) => string | undefined;
