import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { EventOf, NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { isKept } from './kept-tasks.js';
import { REPAIR_TASK } from './repair-task.js';
import { readsOf } from './task-inputs.js';

export type Reopening = Omit<EventOf<'task-reopened'>, 'type' | 'at' | 'task'> & { task: Task };

/** The events that reopen some tasks, and the finished tasks downstream of them, which must be checked again. */
export function reopen(run: Run, reopenings: Reopening[]): NewEvent[] {
  const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
  const tasks = [...byTask.keys()];
  const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
  const detail = `Work that it builds on was done again: ${listSome(tasks.map((task) => task.id))}.`;
  // Downstream tasks get new attempts only after an edit, a retry or a review. Otherwise two tasks that break or reset
  // each other would never stop.
  const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== 'reset') ? 0 : undefined;

  for (const task of new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) {
    // Merged work is people's own by now. It is made again only from what it reads.
    const isSettled = run.stateOf(task.id).isMerged && readsOf(task).length === 0 && task.body.kind === 'agent';
    if (!byTask.has(task) && isFinished(run, task) && !isSettled) {
      byTask.set(task, { task, cause: 'upstream', detail, force: false, spent });
    }
  }
  return [...byTask.values()].map(({ task, ...rest }) => ({ type: 'task-reopened', task: task.id, ...rest }));
}

/** Whether the task's work is done, even if it still awaits a review. */
export function isFinished(run: Run, task: Task): boolean {
  const { status, waitingFor, approved } = run.stateOf(task.id);
  return status === 'passed' || waitingFor === 'review' || (status === 'pending' && approved);
}

/** Reopenings for the tasks whose definition has changed since their last turn. */
export function changedTasks(run: Run, tasks: Task[]): Reopening[] {
  return tasks.flatMap((task) => {
    const { fingerprint } = run.stateOf(task.id);
    if (fingerprint === undefined || fingerprint === run.fingerprint(task) || isKept(run, task)) return [];
    // The repair task has nothing to do while the new checks hold.
    const force = task.id !== REPAIR_TASK;
    return [{ task, cause: 'changed', detail: 'Its definition changed.', force, spent: 0, wave: 0 }];
  });
}
