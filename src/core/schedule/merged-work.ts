import type { NewEvent } from '../journal/events.js';
import type { TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import { isAddedTask } from './added-tasks.js';

/** What becomes of a run's commits and tasks when people merge its pull request, or take tasks out of its playbook. */

/** A commit of Baton's that the run's head holds and its source did not. */
export interface OwnCommit {
  id: string;
  /** The task in its trailer, under the id that it had then. Absent for a commit of the whole run, such as its lessons. */
  task?: string;
  /** When it was first made, in milliseconds. A rebase, by Baton or by GitHub, keeps that and the message. */
  at?: number;
  isMerged: boolean;
}

export interface SortedCommits<Commit> {
  merged: Commit[];
  kept: Commit[];
  withdrawn: Commit[];
}

/** Sorts commits by whether they are merged, and the others by whether their task is still there. */
export function sortCommits<Commit extends OwnCommit>(run: Run, commits: Commit[]): SortedCommits<Commit> {
  const merged = commits.filter(({ isMerged }) => isMerged);
  const open = commits.filter(({ isMerged }) => !isMerged);
  const isOfPlaybook = ({ task }: Commit): boolean => task !== undefined && !isAddedTask(task);
  const withdrawn = new Set(open.filter((commit) => isOfPlaybook(commit) && isWithdrawn(run, taskOf(run, commit))));
  // A repair, a follow-up or a lesson is about the other work, and goes when all of that has gone.
  const isAllGone = withdrawn.size > 0 && open.filter(isOfPlaybook).every((commit) => withdrawn.has(commit));
  if (isAllGone) return { merged, kept: [], withdrawn: open };
  return { merged, kept: open.filter((commit) => !withdrawn.has(commit)), withdrawn: [...withdrawn] };
}

/** The present id of a commit's task. It is empty if the commit has no task. */
export function taskOf({ state }: Run, { task = '', at = 0 }: Pick<OwnCommit, 'task' | 'at'>): string {
  // A new task may have taken the id that a renamed one left. A commit's time is in whole seconds.
  const takenAt = state.reusedIds.get(task);
  return takenAt !== undefined && at + 1_000 > takenAt ? task : (state.renamed.get(task) ?? task);
}

/** A spawned task goes with its parent, also when the parent no longer asks for it: the parent's later work stands on it. */
function isWithdrawn(run: Run, id: string): boolean {
  const task = run.graph.byId.get(id);
  if (task) return run.graph.lineageOf(task).some(({ skip }) => skip);
  const [parent] = [...run.state.tasks].find(([other, { children }]) => other !== id && children.has(id)) ?? [];
  return parent === undefined || isWithdrawn(run, parent);
}

/** After a merge, marks the passed tasks that have no commit left. `pullHead` is the head of the pull request that was merged. */
export function markMerged(
  run: Run,
  { merged, kept, withdrawn }: SortedCommits<OwnCommit>,
  pullHead?: string,
): NewEvent[] {
  if (merged.length === 0 && pullHead === undefined) return [];
  const unmerged = new Set([...kept, ...withdrawn].map((commit) => taskOf(run, commit)));
  const tasks = [...run.state.tasks.keys()].filter((id) => merged.length > 0 && run.hasPassed(id) && !unmerged.has(id));
  return [{ type: 'work-merged', tasks, commits: merged.map(({ id }) => id), pullHead }];
}

/** Forgets the tasks whose commits were taken out, so that a task which comes back is done again. */
export function markDropped(run: Run, commits: OwnCommit[]): NewEvent[] {
  const tasks = new Set(commits.flatMap((commit) => taskOf(run, commit) || []));
  // A parent that is forgotten spawns anew, and a task with no commit of its own must not stay passed without its children.
  for (const id of tasks) {
    const parent = run.state.spawned.get(id)?.parent;
    if (parent !== undefined) tasks.add(parent);
    for (const child of run.stateOf(id).children) tasks.add(child);
  }
  return tasks.size > 0 ? [{ type: 'work-dropped', tasks: [...tasks] }] : [];
}

/** Whether people have undone a task's work since they merged it. No check asks for that work again. */
export function isUndoneAfterMerge({ isMerged, superseded }: Readonly<TaskState>): boolean {
  return isMerged === true && superseded;
}
