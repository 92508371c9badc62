import { join } from 'node:path';
import { Workspace } from '../../src/workspace/workspace.js';
import type { Files } from '../support/playbooks.js';
import { Project } from '../support/project.js';

export const FORMS = ['git', 'folder'];

/** A workspace on a new project. In the git form, `files` are committed. `shell` changes the tree as a task would. */
export async function workspaceOf(form: string, files: Files, setUp = '') {
  const project = new Project(files);
  if (form === 'git') project.commit();
  const shell = (script: string, cwd = project.root) => project.shell(script, cwd);
  if (setUp) shell(setUp);
  return { project, shell, workspace: await Workspace.open(project.root, join(project.outside, 'contents')) };
}

export function describeChanges(changes): string[] {
  return changes.map(({ file, how }) => `${file} ${how}`).sort();
}
