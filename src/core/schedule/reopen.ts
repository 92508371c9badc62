import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { EventOf, NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';

export type Reopening = Omit<EventOf<'task-reopened'>, 'type' | 'at' | 'task'> & { task: Task };

/** The events that reopen some tasks, and have the finished tasks downstream of them checked again. */
export function reopen(run: Run, reopenings: Reopening[]): NewEvent[] {
  const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
  const tasks = [...byTask.keys()];
  const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
  const detail = `Work that it builds on was done again: ${listSome(tasks.map((task) => task.id))}.`;
  // Tasks that break or reset each other must run out of attempts, so only a person's doing gives dependents new ones.
  const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== 'reset') ? 0 : undefined;

  for (const task of new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) {
    if (!byTask.has(task) && isFinished(run, task)) {
      byTask.set(task, { task, cause: 'upstream', detail, force: false, spent });
    }
  }
  return [...byTask.values()].map(({ task, ...rest }) => ({ type: 'task-reopened', task: task.id, ...rest }));
}

/** Its work is done, whether or not a person has approved it yet. */
export function isFinished(run: Run, task: Task): boolean {
  const { status, waitingFor, approved } = run.stateOf(task.id);
  return status === 'passed' || waitingFor === 'review' || (status === 'pending' && approved);
}

/** Those of `tasks` that have had a turn under another definition. */
export function changedTasks(run: Run, tasks: Task[]): Reopening[] {
  return tasks.flatMap((task) => {
    const { fingerprint } = run.stateOf(task.id);
    if (fingerprint === undefined || fingerprint === run.fingerprint(task)) return [];
    return [{ task, cause: 'changed', detail: 'Its definition changed.', force: true, spent: 0, wave: 0 }];
  });
}
