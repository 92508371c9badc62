import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
import { usesAgent } from './step.js';

const UNMEASURED_SCRIPT_MS = 1_500;

/** Guesses how long a task's turn takes: as long as it, or tasks from its template, took before. */
export function estimator(run: Run): (task: Task) => number {
  const kindOf = (task: Task): string => task.template ?? task.id;
  const measured = new Map<string, { ms: number; attempts: number }>();
  for (const task of run.graph.tasks) {
    const { ms, attempts, bodyAt } = run.stateOf(task.id);
    if (bodyAt === 0) continue;
    const total = measured.get(kindOf(task)) ?? { ms: 0, attempts: 0 };
    measured.set(kindOf(task), { ms: total.ms + ms, attempts: total.attempts + attempts.length });
  }

  return (task) => {
    const total = measured.get(kindOf(task));
    if (total) return total.ms / total.attempts;
    return usesAgent(task) ? Number.POSITIVE_INFINITY : UNMEASURED_SCRIPT_MS;
  };
}
