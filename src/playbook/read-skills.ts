import path from 'node:path';
import { Findings } from './diagnostics.js';
import { readMarkdown } from './front-matter.js';
import type { Skill, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { readTools } from './read-agent.js';

/** The skills that tasks name. The search never leaves the project. */
export function readSkills(files: ProjectFiles, dir: string, tasks: Task[]): Map<string, Skill> {
  const skills = new Map<string, Skill>();
  for (const { skills: names, location } of tasks) {
    for (const name of names.filter((each) => !skills.has(each))) {
      const file = ['.skill', `${dir}/skills`, '.claude/skills', '.converge/skills', '.agents/skills']
        .flatMap((folder) => ['SKILL.md', 'TASK.md'].map((each) => path.posix.join(folder, name, each)))
        .find((each) => files.isFile(each));
      const text = file && files.text(file);
      if (!file)
        files.findings.warn(
          location,
          `There is no skill "${name}".`,
          `Add ${dir}/skills/${name}/SKILL.md, or remove it from the task.`,
        );
      if (!file || text === undefined) continue;
      // A skill needs no front matter and may be written for other tools, so its diagnostics are discarded.
      const parsed = readMarkdown(text, file, new Findings());
      skills.set(name, {
        file,
        text: parsed?.body ?? text.trim(),
        allowedTools: parsed && readTools(parsed.front.get('allowed-tools')),
      });
    }
  }
  return skills;
}

/** A task with no `allowed-tools` gets the tools of its skills, provided that every one of its skills lists some. */
export function withSkillTools(task: Task, skills: Map<string, Skill>): Task {
  const lists = task.skills.map((name) => skills.get(name)?.allowedTools);
  if (task.allowedTools || lists.length === 0 || lists.includes(undefined)) return task;
  return { ...task, allowedTools: [...new Set(lists.flatMap((list) => list ?? []))] };
}
