import path from 'node:path';
import type { Goal } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { readChecks } from './read-checks.js';
import { type Field, ignoredKeys } from './yaml-field.js';

const KEYS = ['id', 'title', 'description', 'checks', 'tests', 'depends_on', 'status'];

/** The goals in `goals/` and in playbook.yml. If both have the same id, the one in playbook.yml is used. */
export function readGoals(files: ProjectFiles, dir: string, list: Field): Goal[] {
  const inFiles = files
    .list(`${dir}/goals`)
    .filter((file) => file.endsWith('.md') && !/\/readme\.md$/i.test(file))
    .flatMap((file) => {
      const source = files.markdown(file);
      return source ? readGoal(source.front, path.posix.basename(file, '.md'), source.body) : [];
    });
  const inline = list.items().map((item, index) => readGoal(item, `goal-${index + 1}`, ''));

  const ids = new Set<string>();
  for (const [index, { id }] of inline.entries()) {
    if (ids.has(id)) list.items()[index]?.error(`There are two goals with the id ${id}.`, 'Rename one.');
    ids.add(id);
  }
  return [...inline, ...inFiles.filter((goal) => !ids.has(goal.id))];
}

function readGoal(field: Field, fallbackId: string, body: string): Goal {
  field.expectKeys(KEYS, ignoredKeys('parent', 'source', 'metadata'));
  const id = field.get('id').text() ?? fallbackId;
  const checks = readChecks(field);
  if (checks.length === 0) field.warn(`The goal ${id} has no checks, so it is always met.`, 'Give it some.');
  return {
    id,
    description: field.get('description').text() ?? (body || id),
    checks,
    dependsOn: field.get('depends_on').texts(),
    status: field.get('status').oneOf('active', 'candidate', 'rejected', 'stalled') ?? 'active',
  };
}
