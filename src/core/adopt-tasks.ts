import type { JournalEvent } from './journal/events.js';
import type { RunState } from './journal/state.js';
import type { Run } from './run.js';
import { isAddedTask } from './schedule/added-tasks.js';

/** A run takes over the tasks that the same playbook's run on another branch has finished, once that branch is merged. */

/** The tasks that `other` has finished as they are defined here, and this run has not. Each comes with all that it spawned. */
export function adoptableTasks(run: Run, other: RunState): string[][] {
  const renamed = new Set(other.renamed.values());
  const isFinished = (id: string): boolean => {
    const task = other.tasks.get(id);
    return task?.status === 'passed' || task?.waitingFor === 'review';
  };
  const familyOf = (id: string): string[] => [id, ...[...(other.tasks.get(id)?.children ?? [])].flatMap(familyOf)];

  const hadAgent = (id: string): boolean =>
    other.tasks.get(id)?.attempts.some(({ start }) => start.agent !== undefined) ?? false;

  const same = run.playbook.tasks
    .filter((task) => !task.skip && !renamed.has(task.id) && isFinished(task.id))
    .filter((task) => other.tasks.get(task.id)?.fingerprint === run.fingerprint(task))
    .filter((task) => !run.hasPassed(task.id) || run.stateOf(task.id).fingerprint !== run.fingerprint(task));
  // A script costs nothing and may act on its branch, as a deployment does. It is taken only if paid work builds on it.
  const paid = same.filter(({ id }) => familyOf(id).some(hadAgent));
  const builtOn = run.graph.upstreamOf(paid);
  const families = same.filter((task) => paid.includes(task) || builtOn.has(task)).map(({ id }) => familyOf(id));
  const added = [...other.tasks.keys()].filter((id) => isAddedTask(id) && isFinished(id) && !run.state.tasks.has(id));
  return families.length > 0 ? [...families, ...added.map((id) => [id])] : [];
}

/** Copies the history of `tasks` from the other run's journal, which leaves each in the state that it had there. */
export function adoptTasks(run: Run, tasks: Set<string>, events: JournalEvent[]): void {
  for (const task of [...tasks].filter((id) => run.state.tasks.has(id))) {
    run.record({
      type: 'task-reopened',
      task,
      cause: 'changed',
      detail: 'Its definition changed.',
      force: false,
      spent: 0,
      wave: 0,
    });
  }
  for (const event of events) {
    const isOfTask = 'task' in event && tasks.has(event.task ?? '');
    if (isOfTask && !['noted', 'job-lost', 'rechecked'].includes(event.type)) run.replay(event);
  }
}
