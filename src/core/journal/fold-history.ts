import type { EventOf } from './events.js';
import { noSpending, sumSpending } from './spending.js';
import type { RunState } from './state.js';

/** What people's merges, withdrawals and renames do to a run's state. */

/** From here on, times and costs cover only what is new. */
export function mergeTasks(state: RunState, { tasks, commits, pullHead }: EventOf<'work-merged'>): void {
  state.mergedPullHead = pullHead ?? state.mergedPullHead;
  for (const commit of commits) state.mergedCommits.add(commit);
  if (tasks.length === 0) return;
  for (const task of tasks.flatMap((id) => state.tasks.get(id) ?? [])) {
    Object.assign(task, { isMerged: true, spending: noSpending(), ms: 0, work: [] });
    for (const attempt of task.attempts) attempt.isMerged = true;
  }
  state.flakes = [];
  state.dropped.clear();
  recountSpending(state);
}

export function dropTasks(state: RunState, tasks: string[]): void {
  for (const id of tasks) {
    state.tasks.delete(id);
    state.spawned.delete(id);
    state.dropped.add(id);
  }
  recountSpending(state);
}

export function renameTask(state: RunState, { from, task }: EventOf<'task-renamed'>): void {
  const old = state.tasks.get(from);
  if (old) state.tasks.set(task, old);
  state.tasks.delete(from);
  for (const [former, present] of state.renamed) if (present === from) state.renamed.set(former, task);
  state.renamed.set(from, task).delete(task);
  state.reusedIds.delete(from);
  for (const thread of state.threads) if (thread.task === from) thread.task = task;
}

function recountSpending(state: RunState): void {
  state.spending = sumSpending([...state.tasks.values()].map(({ spending }) => spending));
}
