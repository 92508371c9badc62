import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import { canBeMadeToRun } from '../playbook/must-run-once.js';
import { POLICY_FILE } from '../policy/policy.js';
import { listSome, plural } from '../support/text.js';

/** Whether an agent's task has passed on checks that already held, so that no agent has ever seen its prompt. */
export function isIdle(run: Run, task: Task): boolean {
  return canBeMadeToRun(task) && run.hasPassed(task.id) && run.stateOf(task.id).attempts.length === 0;
}

/** What a headline adds to "passed" when tasks were idle, and otherwise nothing. */
export function idleCaveat(tasks: { idle?: boolean; attempts: number }[]): string {
  const count = tasks.filter(({ idle }) => idle).length;
  if (count === 0) return '';
  const scope = tasks.some(({ attempts }) => attempts > 0) ? ` for ${plural(count, 'task')}` : '';
  return `, but no work was done${scope}; see tasks.always`;
}

export function idleWarning(run: Run, ids: string[]): string | undefined {
  if (ids.length === 0) return undefined;
  const wayOut = run.playbook.agentsMustRunOnce
    ? 'tasks.always is set now, so run again.'
    : `To have an agent work even then, turn on tasks.always: add "tasks: {always: true}" to ${POLICY_FILE}, and run again.`;
  return `No work was done for ${listSome(ids)}: the outputs and checks already held, so no agent was given the prompt. ${wayOut}`;
}
