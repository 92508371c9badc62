import type { ProjectFiles } from './files.js';
import type { Skill, Task } from './model.js';
/** Returns a way to digest the skills that a task names, and the scripts in its playbook's folder or its own. */
export declare function supportDigester(files: ProjectFiles, dir: string, known: Map<string, Skill>): (task: Task) => string | undefined;
