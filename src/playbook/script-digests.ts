import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { covers } from '../support/globs.js';
import type { Skill, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';

/**
 * Returns a function that digests the scripts, skills and materials that a task names. The digest is part of the task's
 * fingerprint, so editing one of those files runs the task again.
 */
export function scriptDigester(
  files: ProjectFiles,
  dir: string,
  known: Map<string, Skill>,
): (task: Task) => string | undefined {
  const digests = new Map<string, string>();
  const digestOf = (file: string): string => {
    const digest =
      digests.get(file) ??
      createHash('sha256')
        .update(fs.readFileSync(path.join(files.root, file)))
        .digest('hex');
    digests.set(file, digest);
    return digest;
  };

  return (task) => {
    const text = JSON.stringify([task.body, task.checks.map(({ cmd }) => cmd), task.loop, task.score]);
    const scripts = [...new Set(text.match(/scripts\/[\w./@+-]*\w/g))]
      .flatMap((script) => [dir, path.posix.dirname(task.location.file)].map((folder) => `${folder}/${script}`))
      .filter((file) => !task.outputs.some((output) => covers(output.path, file)));
    const skills = task.skills.flatMap((name) => known.get(name)?.file ?? []);
    const materials = task.materials.map((file) => path.posix.join(path.posix.dirname(task.location.file), file));
    return (
      [...scripts, ...skills, ...materials]
        .filter((file) => files.isFile(file))
        .map(digestOf)
        .join() || undefined
    );
  };
}
