import type { ProjectFiles } from './files.js';
import type { Skill, Task } from './model.js';
/** The skills that tasks name. The search never leaves the project. */
export declare function readSkills(files: ProjectFiles, dir: string, tasks: Task[]): Map<string, Skill>;
/** A task with no tool list of its own takes its skills', if each of them has one. */
export declare function withSkillTools(task: Task, skills: Map<string, Skill>): Task;
