import fs from 'node:fs';
import path from 'node:path';

/** The file of a skill, from the project root. The search never leaves the project. */
export function findSkill(root: string, playbookDir: string, name: string): string | undefined {
  return ['.skill', `${playbookDir}/skills`, '.claude/skills', '.converge/skills']
    .flatMap((folder) => ['SKILL.md', 'TASK.md'].map((file) => path.posix.join(folder, name, file)))
    .find((file) => fs.existsSync(path.join(root, file)));
}
