import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
import { usesAgent } from './task-traits.js';

/** Whether an agent has a hand in a task: it does the work, or it made the task. */
export function involvesAgent(run: Run, task: Task): boolean {
  return usesAgent(task) || isAgentMade(run, task);
}

/** Whether an agent chose a spawned task's text or vars. */
export function isAgentMade(run: Run, task: Task): boolean {
  const parent = task.template === undefined ? undefined : run.graph.parentOf(task);
  if (!parent) return false;
  // A script may spawn from a file that an agent wrote earlier.
  const isFromTree = run.state.spawned.get(task.id)?.request.source !== undefined;
  return involvesAgent(run, parent) || (isFromTree && run.state.agentRan);
}
