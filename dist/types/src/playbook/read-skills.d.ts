import type { Skill, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';
/** The skills that tasks name. The search never leaves the project. */
export declare function readSkills(files: ProjectFiles, dir: string, tasks: Task[]): Map<string, Skill>;
/** A task with no `allowed-tools` gets the tools of its skills, provided that every one of its skills lists some. */
export declare function withSkillTools(task: Task, skills: Map<string, Skill>): Task;
