import { groupBy } from '../../support/collections.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { isAddedTask } from './added-tasks.js';

/**
 * Finds the agents' tasks that have only got a new id, so that they are not paid for again: one has left the playbook,
 * and one with the same fingerprint has come. A script is not matched, because it may act on its id.
 */
export function renamedTasks(run: Run): NewEvent[] {
  const { graph, state } = run;
  const gone = [...state.tasks].filter(
    ([id, { fingerprint, children }]) =>
      fingerprint !== undefined && children.size === 0 && !graph.has(id) && !state.spawned.has(id) && !isAddedTask(id),
  );
  if (gone.length === 0) return [];
  const come = groupBy(
    graph.tasks.filter(({ id, body }) => body.kind === 'agent' && !state.tasks.has(id)),
    (task) => run.fingerprint(task),
  );
  return [...groupBy(gone, ([, { fingerprint = '' }]) => fingerprint)].flatMap(([fingerprint, [old, ...twins]]) => {
    const [task, ...others] = come.get(fingerprint) ?? [];
    return old && task && twins.length + others.length === 0
      ? { type: 'task-renamed', from: old[0], task: task.id }
      : [];
  });
}
