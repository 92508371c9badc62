import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
import { exhaustedFor } from './budget.js';
import { isSpawned } from './graph.js';
import { matching } from './select.js';

export function readyTasks(run: Run): Task[] {
  return run.graph.tasks.filter((task) => isReady(run, task));
}

export function isReady(run: Run, task: Task): boolean {
  return wantsTurn(run, task) && prerequisitesOf(run, task).every((other) => run.isDone(other));
}

/** Whether the task would take a turn if its prerequisites had passed. */
export function wantsTurn(run: Run, task: Task): boolean {
  const { status, waitingFor } = run.stateOf(task.id);
  const isFunded = waitingFor === 'budget' && exhaustedFor(run, task) === undefined;
  const open = status === 'pending' || waitingFor === 'children' || waitingFor === 'wave' || isFunded;
  return open && run.isSelected(task) && run.graph.lineageOf(task).every((member) => isReleased(run, member));
}

/** The tasks that must have passed before this one's next turn. */
export function prerequisitesOf(run: Run, task: Task): Task[] {
  const { graph } = run;
  const needs = graph.lineageOf(task).flatMap((member) => graph.needsOf(member));
  const children = graph.childrenOf(task).filter((child) => isReleased(run, child));
  const beingReset = resetTargets(run, task).filter((target) => run.stateOf(target.id).reopening?.cause === 'reset');
  return [...needs, ...children, ...beingReset];
}

/** The tasks that `on-fail.reset` names. */
export function resetTargets(run: Run, task: Task): Task[] {
  return task.resetOnFail
    .flatMap((reference) => matching(run.graph, reference, task))
    .filter((target) => target !== task);
}

/** A spawned child, or a child that reads its parent's output, cannot start until the parent's body has run. */
function isReleased(run: Run, task: Task): boolean {
  const parent = run.graph.parentOf(task);
  if (!parent || !(isSpawned(task) || parent.bodyFirst)) return true;
  return run.stateOf(parent.id).released || run.hasPassed(parent.id);
}
