import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { isStillRequired } from './final-outputs.js';
import { isUndoneAfterMerge } from './merged-work.js';
import { hasContract } from './task-traits.js';

/**
 * A task is checked again when the tree holds work from beside it, work that does not build on it, which its checks
 * have not seen. After a round, the trees that the plan merged show which work that is (joins-after-round.ts). In one
 * tree, the order of the journal shows it.
 */

const MOST_NAMED = 5;

/**
 * The passed tasks that nothing has built on yet. Once a dependent's body has run, a task's checks may rightly have
 * stopped holding; until then, any work that breaks them is a clash.
 */
export function unconsumedTasks(run: Run): Task[] {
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
  if (unseenBy.size === 0) return [];
  const lasts = isStillRequired(run);
  // Finding the loose ends takes a pass over the graph, and most tasks are meant to last anyway.
  let loose: Set<Task> | undefined;
  const isLoose = (task: Task): boolean => {
    loose ??= new Set(unconsumedTasks(run));
    return loose.has(task);
  };
  const tasks = [...unseenBy]
    .filter(
      ([task]) =>
        run.hasPassed(task.id) && !task.skip && hasContract(task) && !isUndoneAfterMerge(run.stateOf(task.id)),
    )
    .filter(([task]) => (lasts(task) && !run.stateOf(task.id).superseded) || isLoose(task))
    .map(([task, unseen]) => ({ id: task.id, unseen: unseen.slice(0, MOST_NAMED) }));
  return tasks.length > 0 ? [{ type: 'joined', tasks }] : [];
}

/** For tasks that shared one working tree: the join of each with the bodies beside it that ended after its checks. */
export function joinsInOneTree(run: Run, among: Task[] = run.graph.tasks): NewEvent[] {
  const at = (task: Task): number => run.stateOf(task.id).bodyAt;
  const bodies = among.filter((task) => at(task) > 0).sort((a, b) => at(a) - at(b));
  const unseenBy = new Map<Task, string[]>();
  /** Tasks that every later body builds on. Latest first, this settles a chain in one pass. */
  const settled = new Set<Task>();

  for (const task of among.filter(({ id }) => run.hasPassed(id)).sort((a, b) => at(b) - at(a))) {
    const { checkedAt, passedAt, unseen: due } = run.stateOf(task.id);
    const tooEarly = { has: ({ id }: Task): boolean => run.hasPassed(id) && run.stateOf(id).passedAt < passedAt };
    const unseen: string[] = [];
    const first = firstAfter(bodies, at, checkedAt);
    for (let index = first, later = bodies[index]; later; later = bodies[++index]) {
      // The work of a task that ran in a slot is merged after its own checks.
      if (later === task) continue;
      const isBuiltOn = run.graph.upstreamOf([later], tooEarly).has(task);
      if (!isBuiltOn) unseen.push(later.id);
      if (unseen.length === MOST_NAMED || (isBuiltOn && settled.has(later))) break;
    }
    if (unseen.length === 0 && bodies[first - 1] === task) settled.add(task);
    if (unseen.length > 0 && !due && task.final) unseenBy.set(task, unseen);
  }
  return join(run, unseenBy);
}

function firstAfter(sorted: Task[], at: (task: Task) => number, position: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (at(sorted[middle] as Task) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}
