import type { Task } from '../../playbook/model.js';
import { isTestable } from '../../playbook/untestable-outputs.js';

/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
export function hasBody(task: Task): boolean {
  return task.body.kind !== 'none' || task.spawning !== undefined || task.loop !== undefined;
}

/** Whether anything can show that the task is done: a check, or an output that can be tested. */
export function hasContract(task: Task): boolean {
  return task.checks.length > 0 || task.outputs.some(isTestable);
}

export function usesAgent(task: Task): boolean {
  return task.body.kind === 'agent' || task.loop?.kind === 'prompt' || task.verify !== undefined;
}
