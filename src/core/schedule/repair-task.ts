import { agentTask } from '../../playbook/agent-task.js';
import type { Check, Playbook, Task } from '../../playbook/model.js';

/** The task that a run gains when the playbook's own checks fail at the gate. */
export const REPAIR_TASK = 'baton-repair';

const PROMPT =
  "Every task of this playbook has passed, but the playbook's own checks fail on the result. Find the cause and mend it. Keep what the tasks did, and do not weaken a check.";

/** The playbook's own checks, and those of its active goals. */
export function playbookChecks({ checks, goals }: Playbook): Check[] {
  const ofGoals = goals
    .filter((goal) => goal.status === 'active')
    .flatMap((goal) => goal.checks.map((check) => ({ ...check, id: `${goal.id}/${check.id}` })));
  return [...checks, ...ofGoals];
}

/** It follows all of `tasks`, has the agent of the last one, and may change nothing that any of them protects. */
export function repairTask(playbook: Playbook, tasks: Task[]): Task {
  const { ai = [], allowedTools } = tasks.findLast(({ body }) => body.kind === 'agent') ?? {};
  return agentTask({
    id: REPAIR_TASK,
    title: "Make the playbook's checks pass",
    location: { file: playbook.file, line: 1 },
    body: { kind: 'agent', prompt: PROMPT },
    needs: tasks.filter(({ parent, skip }) => !parent && !skip).map(({ id }) => ({ id, reason: 'order' })),
    checks: playbookChecks(playbook),
    vars: playbook.vars,
    protect: [...new Set(tasks.flatMap(({ protect }) => protect))],
    ai,
    allowedTools,
    // The gate runs the same checks as the playbook's.
    final: false,
  });
}
