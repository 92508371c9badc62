import type { NewEvent } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import { meantToLast } from './lasting.js';
import { prerequisitesOf } from './ready.js';
import type { Run } from './run.js';
import { hasContract } from './step.js';

const MOST_NAMED = 5;

/**
 * The passed tasks that nothing has built on yet. Once a dependent's body has run, a task's checks may rightly have
 * stopped holding; until then, any work that breaks them is a clash.
 */
export function looseEnds(run: Run): Task[] {
  const bodyAt = (task: Task): number => run.stateOf(task.id).bodyAt;
  const latestFirst = run.graph.tasks.filter((task) => bodyAt(task) > 0).sort((a, b) => bodyAt(b) - bodyAt(a));
  const builtOnAt = new Map<Task, number>();
  for (const builder of latestFirst) {
    for (const task of run.graph.upstreamOf([builder], builtOnAt)) builtOnAt.set(task, bodyAt(builder));
  }
  return run.graph.tasks.filter(
    (task) => run.hasPassed(task.id) && (builtOnAt.get(task) ?? 0) < run.stateOf(task.id).passedAt,
  );
}

/** Makes the checks of tasks due, each for the work of the tasks named with it. */
export function join(run: Run, unseenBy: Map<Task, string[]>): NewEvent[] {
  const lasts = meantToLast(run);
  const loose = new Set(looseEnds(run));
  const tasks = [...unseenBy]
    .filter(([task]) => run.hasPassed(task.id) && hasContract(task))
    .filter(([task]) => loose.has(task) || (lasts(task) && !run.stateOf(task.id).superseded))
    .map(([task, unseen]) => ({ id: task.id, unseen: unseen.slice(0, MOST_NAMED) }));
  return tasks.length > 0 ? [{ type: 'joined', tasks }] : [];
}

/** For tasks that shared one working tree: the join of each loose end with the bodies that ended after its checks. */
export function joinInPlace(run: Run, among: Task[] = run.graph.tasks): NewEvent[] {
  const candidates = new Set(among);
  const bodies = among.map((task) => ({ id: task.id, at: run.stateOf(task.id).bodyAt }));
  const latest = bodies.sort((a, b) => b.at - a.at).slice(0, MOST_NAMED);
  const unseenBy = new Map<Task, string[]>();
  for (const task of looseEnds(run).filter((end) => candidates.has(end))) {
    const { checkedAt, unseen: due } = run.stateOf(task.id);
    const unseen = latest.filter(({ at }) => at > checkedAt).map(({ id }) => id);
    if (unseen.length > 0 && !due && task.final) unseenBy.set(task, unseen);
  }
  return join(run, unseenBy);
}

/** The same, for the tasks that one task is about to build on. */
export function joinBefore(run: Run, task: Task): NewEvent[] {
  const prerequisites = prerequisitesOf(run, task);
  return prerequisites.length > 1 ? joinInPlace(run, prerequisites) : [];
}
