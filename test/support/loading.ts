import { formatDiagnostic } from '../../src/playbook/diagnostics.js';
import { loadPlaybook } from '../../src/playbook/load.js';
import { DIR, type Sketch } from './playbooks.js';
import { Project } from './project.js';

export function load(sketch: Sketch, options = {}) {
  const { playbook } = loadPlaybook({ root: Project.of(sketch).root, ...options });
  return { ...playbook, task: Object.fromEntries(playbook.tasks.map((task) => [task.id, task])) };
}

/** Every error and warning, with paths from the playbook's folder. */
export function problems(sketch: Sketch, options = {}): string[] {
  let diagnostics: unknown[];
  try {
    diagnostics = loadPlaybook({ root: Project.of(sketch).root, ...options }).warnings;
  } catch (error) {
    if (!error.diagnostics) throw error;
    diagnostics = error.diagnostics;
  }
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic).replaceAll(`${DIR}/`, ''));
}

/** A TASK.md with this front matter, exactly as typed. */
export function typed(...lines: string[]): string {
  return `---\n${lines.join('\n')}\n---\nDo it.\n`;
}
