import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
import { usesAgent } from './task-traits.js';

const UNMEASURED_SCRIPT_MS = 1_500;
const BUILD_TOOL =
  /(?:^|[;&|(]) *(?:npm|pnpm|yarn|make|cargo|go (?:test|build)|mvn|(?:\.\/)?gradlew?|dotnet|docker|pytest|tox|bazel|ffmpeg) /m;

/**
 * Estimates the length of a task's turn from the earlier attempts of the task, or of tasks from the same template. An
 * unmeasured agent or build tool is taken to be infinitely slow, so that it gets its own job.
 */
export function estimator(run: Run): (task: Task) => number {
  const kindOf = (task: Task): string => task.template ?? task.id;
  const measured = new Map<string, { ms: number; attempts: number }>();
  for (const task of run.graph.tasks) {
    const { ms, attempts, bodyAt } = run.stateOf(task.id);
    if (bodyAt === 0) continue;
    const total = measured.get(kindOf(task)) ?? { ms: 0, attempts: 0 };
    measured.set(kindOf(task), { ms: total.ms + ms, attempts: total.attempts + attempts.length });
  }

  // A job that runs long skips its later lanes. The skipped tasks are assumed to be as slow as that job's slowest task.
  const handedBack = new Map<string, number>();
  for (const { lanes } of run.state.rounds.flatMap(({ jobs }) => jobs)) {
    const longest = lanes.flat().reduce((most, id) => Math.max(most, run.stateOf(id).ms), UNMEASURED_SCRIPT_MS);
    for (const id of lanes.slice(1).flat()) handedBack.set(id, longest);
  }
  return (task) => {
    const total = measured.get(kindOf(task));
    if (total) return total.ms / total.attempts;
    return usesAgent(task) || looksSlow(task)
      ? Number.POSITIVE_INFINITY
      : (handedBack.get(task.id) ?? UNMEASURED_SCRIPT_MS);
  };
}

function looksSlow({ body, checks }: Task): boolean {
  return [body.kind === 'shell' ? body.script : '', ...checks.map(({ cmd }) => cmd)].some((text) =>
    BUILD_TOOL.test(text),
  );
}
