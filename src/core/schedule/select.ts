import type { Task } from '../../playbook/model.js';
import { References } from '../../playbook/task-references.js';
import { UserError } from '../../support/errors.js';
import type { Graph } from './graph.js';

/** The ids of the static tasks that the references name, and of every task that the named tasks need. */
export function selectTasks(graph: Graph, references: string[]): Set<string> {
  const selected = new Set<Task>();
  let added = references.flatMap((reference) => matching(graph, reference)).map((task) => graph.staticOrigin(task));
  while (added.length > 0) {
    const found = [...added, ...graph.upstreamOf(added, selected)];
    for (const task of found) selected.add(task);
    const ancestors = new Set(found.flatMap((task) => graph.lineageOf(task)));
    added = [...ancestors].filter((ancestor) => ancestor.bodyFirst && !selected.has(ancestor));
  }
  return new Set([...selected].map((task) => task.id));
}

/** The tasks that a user's reference names; an error if it names none. */
export function findTasks(graph: Graph, reference: string): Task[] {
  const found = new References(graph.byId).resolve(reference);
  if ('problem' in found) throw new UserError(`${found.problem} ${found.hint}`);
  return found.tasks;
}

export function findTask(graph: Graph, reference: string): Task {
  const [task, ...others] = findTasks(graph, reference);
  if (task && others.length === 0) return task;
  throw new UserError(`"${reference}" names more than one task. Give one task's id.`);
}

/**
 * Like `findTasks`, but finding nothing is no error: a stored selection may name a task that has been removed since.
 */
export function matching(graph: Graph, reference: string, from?: Task): Task[] {
  const found = new References(graph.byId).resolve(reference, from);
  return 'tasks' in found ? found.tasks : [];
}
