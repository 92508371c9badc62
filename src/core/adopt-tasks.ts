import type { JournalEvent } from './journal/events.js';
import type { RunState } from './journal/state.js';
import type { Run } from './run.js';
import { followUpId, followUpNumber, isAddedTask } from './schedule/added-tasks.js';

/** A run takes over the tasks that the same playbook's run on another branch has finished, once that branch is merged. */

/**
 * The tasks that `other` has finished as they are defined here, and this run has not. Each comes with all that it spawned.
 * The default branch's run gives only specs that await their merge: another task may be meant to run on each branch.
 */
export function adoptableTasks(run: Run, other: RunState, isOfDefaultBranch = false): string[][] {
  const renamed = new Set(other.renamed.values());
  const isFinished = (id: string): boolean => {
    const task = other.tasks.get(id);
    if (isOfDefaultBranch && task?.isMerged) return false;
    return task?.status === 'passed' || task?.waitingFor === 'review';
  };
  const familyOf = (id: string): string[] => [id, ...[...(other.tasks.get(id)?.children ?? [])].flatMap(familyOf)];

  const hadAgent = (id: string): boolean =>
    other.tasks.get(id)?.attempts.some(({ start }) => start.agent !== undefined) ?? false;

  const same = run.playbook.tasks
    .filter((task) => !task.skip && !renamed.has(task.id) && isFinished(task.id))
    .filter((task) => task.spec || !isOfDefaultBranch)
    .filter((task) => other.tasks.get(task.id)?.fingerprint === run.fingerprint(task))
    .filter((task) => !run.hasPassed(task.id) || run.stateOf(task.id).fingerprint !== run.fingerprint(task));
  // A script costs nothing and may act on its branch, as a deployment does. It is taken only if paid work builds on it.
  const paid = same.filter(({ id }) => familyOf(id).some(hadAgent));
  const builtOn = run.graph.upstreamOf(paid);
  const families = same.filter((task) => paid.includes(task) || builtOn.has(task)).map(({ id }) => familyOf(id));
  const isNew = (id: string): boolean =>
    followUpNumber(id) ? !hasRequestsOf(run, other, id) : !run.state.tasks.has(id);
  const added = [...other.tasks.keys()].filter((id) => isAddedTask(id) && isFinished(id) && isNew(id));
  return families.length > 0 ? [...families, ...added.map((id) => [id])] : [];
}

/** The other run's tasks whose work, or whose requests from people, this run lacks. */
export function tasksLeftBehind(run: Run, other: RunState): string[] {
  return [...other.tasks]
    .filter(([id, { work, fingerprint, isMerged }]) => {
      if (isMerged) return false;
      const hasWork = !followUpNumber(id) && work.some(({ merged, patch }) => merged && patch);
      return !hasRequestsOf(run, other, id) || (hasWork && run.stateOf(id).fingerprint !== fingerprint);
    })
    .map(([id]) => id);
}

/** Each run numbers its own follow-ups, so those are told apart by their words. */
function hasRequestsOf({ state }: Run, other: RunState, id: string): boolean {
  const here = [...state.tasks]
    .filter(([each]) => (followUpNumber(id) ? followUpNumber(each) : each === id))
    .flatMap(([, { requests }]) => requests.map(({ text }) => text));
  return other.tasks.get(id)?.requests.every(({ text }) => here.includes(text)) ?? true;
}

/** The id that each of the other run's tasks has here. Its follow-ups come after this run's own. */
export function adoptedId({ state }: Run): (id: string) => string {
  const { lastFollowUp } = state;
  return (id) => {
    const number = followUpNumber(id);
    return number === undefined ? id : followUpId(lastFollowUp + number);
  };
}

/** Copies the history of `tasks` from the other run's journal, which leaves each in the state that it had there. */
export function adoptTasks(run: Run, tasks: Set<string>, events: JournalEvent[]): void {
  const idOf = adoptedId(run);
  for (const task of [...tasks].map(idOf).filter((id) => run.state.tasks.has(id))) {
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
    if (!('task' in event) || event.task === undefined || !tasks.has(event.task)) continue;
    if (!['noted', 'job-lost', 'rechecked'].includes(event.type)) run.replay({ ...event, task: idOf(event.task) });
  }
}
