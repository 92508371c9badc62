import type { Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import type { Run } from '../run.js';
import { isAsking } from './questions.js';
import { taskStatuses } from './task-status.js';
import { hasContract, usesAgent } from './task-traits.js';

/** A task that may yet call an agent. For a verifier, `task.ai` is the verifier's. */
export interface AgentNeed {
  task: Task;
  /** False if the run could pass, or pause for a review, without the call. */
  isCertain: boolean;
}

/** The agents that the rest of a run may call. `isMissing` tests an output, before any task has run. */
export function neededAgents(run: Run, isMissing: (output: string) => boolean): AgentNeed[] {
  const { graph, playbook } = run;
  const open = openTasks(run);
  const reviewed = graph.tasks.filter(
    ({ id, handoff }) => isAsking(run.stateOf(id)) || (handoff && !run.hasPassed(id) && !run.stateOf(id).approved),
  );
  const afterReview = graph.downstreamOf(reviewed);

  const lacksOutput = (task: Task): boolean =>
    task.outputs.some(
      ({ path, deleted }) =>
        !deleted &&
        isMissing(path) &&
        !open.some((other) => other !== task && other.outputs.some((output) => covers(output.path, path))),
    );
  const willRunBody = (task: Task): boolean => {
    const { mustRun, attempts, currentAttempt } = run.stateOf(task.id);
    if (currentAttempt?.end || task.score) return false;
    if (mustRun || task.always) return true;
    if (attempts.length > 0) return false;
    return task.mustRunOnce || !hasContract(task) || (graph.childrenOf(task).length === 0 && lacksOutput(task));
  };

  const needsOf = (task: Task, isReached: boolean): AgentNeed[] => {
    const { body, loop, verify, ai } = task;
    const works = body.kind === 'agent' || loop?.kind === 'prompt';
    const isVerified = run.stateOf(task.id).verification !== undefined;
    return [
      ...(works ? [{ task, isCertain: isReached && willRunBody(task) }] : []),
      ...(verify && !isVerified
        ? [{ task: { ...task, ai: verify.ai.length > 0 ? verify.ai : ai }, isCertain: isReached }]
        : []),
    ];
  };
  const templates = open.some(({ spawning }) => spawning) ? [...playbook.templates.values()] : [];
  return [
    ...open.filter(usesAgent).flatMap((task) => needsOf(task, !afterReview.has(task))),
    ...templates.flatMap(({ task }) => needsOf(task, false)),
  ];
}

/** The tasks that have a turn to come, other than to pass on a person's approval. */
export function openTasks(run: Run): Task[] {
  const statuses = taskStatuses(run);
  return run.graph.tasks.filter(({ id }) => {
    const { approved, waitingFor } = run.stateOf(id);
    const status = statuses.get(id)?.status;
    const waitsForPerson = waitingFor === 'review' || waitingFor === 'question';
    return !approved && (status === 'pending' || (status === 'waiting' && !waitsForPerson));
  });
}
