import type { Playbook, Task } from './model.js';

// The policy's `tasks.always`: an agent's task that has never run gets its agent, even if its checks already hold.

/** Whether `tasks.always` can apply to a task. A scored task is left out, because its score decides what runs. */
export function canBeMadeToRun({ body, score, mustRunOnce }: Task): boolean {
  return body.kind === 'agent' && !score && mustRunOnce !== false;
}

/** The playbook as it is when `tasks.always` is set. */
export function withTasksAlways(playbook: Playbook): Playbook {
  const marked = { ...playbook, agentsMustRunOnce: true };
  return { ...marked, tasks: playbook.tasks.map((task) => withMustRunOnce(marked, task)) };
}

/** A static or spawned task, with the playbook's default for `mustRunOnce`. */
export function withMustRunOnce({ agentsMustRunOnce }: Playbook, task: Task): Task {
  return agentsMustRunOnce && canBeMadeToRun(task) ? { ...task, mustRunOnce: true } : task;
}
