import type { Task } from './model.js';

/** A task that no file describes, with the defaults of a TASK.md. */
export function agentTask(given: Pick<Task, 'id' | 'title' | 'location' | 'body'> & Partial<Task>): Task {
  const lists = { dependsOn: [], needs: [], inputs: [], outputs: [], checks: [], tags: [], skills: [], ai: [] };
  // Checks that hold mean that there is nothing to do, as for a CI failure that does not recur.
  const flags = { bodyFirst: false, gateway: false, always: false, mustRunOnce: false, final: true };
  return { ...lists, ...flags, vars: {}, materials: [], protect: [], resetOnFail: [], ...given };
}
