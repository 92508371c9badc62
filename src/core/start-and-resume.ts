import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { listSome } from '../support/text.js';
import type { Ending, NewEvent, RunRequest } from './journal/events.js';
import type { RunState } from './journal/state.js';
import type { Run } from './run.js';
import { recheckChangedFiles } from './schedule/changed-files.js';
import { finalOutputs } from './schedule/final-outputs.js';
import { isAsking } from './schedule/questions.js';
import { renamedTasks } from './schedule/renamed-tasks.js';
import { changedTasks, isFinished, type Reopening, reopen } from './schedule/reopen-dependents.js';
import { resetsFor } from './schedule/repair.js';
import { findTasks } from './schedule/select.js';
import { hasBody } from './schedule/task-traits.js';

export const CANCELLED: Ending = { status: 'cancelled', reason: 'Run again to resume.' };

/** What the caller can tell about the files when a run starts: from the disk, or from git trees. */
export interface FileProbe {
  exists(output: string): boolean;
  /** Whether what a finished task reads has been changed since the run last saw it. */
  hasNewInputs(task: Task): boolean;
  /** Whether it has changed, but perhaps by the doing of a run that was killed before it could note that. */
  mayHaveNewInputs?(task: Task): boolean;
  /** In place: set if the files are not those that the run last ended on. Tells whether that reaches what a task proves. */
  isTouched?(task: Task): boolean;
}

/** Starts a run, or starts it again. `only` names the tasks to try again; by default, all that failed. */
export function start(run: Run, request: RunRequest, probe: FileProbe, only?: Task[]): void {
  if (
    request.stub &&
    run.state.request?.stub === false &&
    run.graph.tasks.some(({ id }) => run.stateOf(id).attempts.length > 0)
  ) {
    throw new UserError(
      'This playbook has a real run here, whose work the stubs would replace. Stub a copy of the project, or add --fresh.',
    );
  }
  for (const reference of request.select) findTasks(run.graph, reference);
  for (const event of renamedTasks(run)) run.record(event);
  // A killed run has noted no tree, and what its own tasks wrote is no reason to check the scripts before them.
  const hadEnded = run.state.ending !== undefined;
  run.record({ type: 'run-started', ...request, ...(probe.isTouched && { filesChanged: true }) });
  const retried = only?.map(({ id }) => id);
  for (const event of resume(run, probe, retried)) run.record(event);
  // Where an agent ran, the gate is about to check every task.
  if (!probe.isTouched || !hadEnded || run.state.agentRan) return;
  for (const event of recheckChangedFiles(run, probe.isTouched)) run.record(event);
}

/** A run that has not passed keeps its vars, so that leaving one out does not make all its tasks run again. */
export function withRememberedVars(request: RunRequest, earlier: RunState | undefined): RunRequest {
  if (earlier?.ending?.status === 'passed') return request;
  return { ...request, vars: { ...earlier?.request?.vars, ...request.vars } };
}

/** What a new start of a run undoes: failures get new attempts, and stale or vanished work is done again. */
function resume(run: Run, { exists, hasNewInputs, mayHaveNewInputs }: FileProbe, only?: string[]): NewEvent[] {
  const tasks = run.graph.tasks.filter((task) => run.isSelected(task));
  const outputsOf = finalOutputs(run);

  const vanished = (task: Task): Reopening[] => {
    if (!isFinished(run, task) || !task.final || run.stateOf(task.id).isMerged) return [];
    const paths = outputsOf(task).flatMap(({ path, deleted }) => (deleted || exists(path) ? [] : [path]));
    if (paths.length === 0) return [];
    return [{ task, cause: 'output-missing', detail: `Missing: ${listSome(paths)}.`, force: false, spent: 0 }];
  };

  // Where a task has several causes, the last one stands.
  return reopen(run, [
    ...tasks.filter((task) => isFinished(run, task) && mayHaveNewInputs?.(task)).map(inDoubt),
    ...tasks.flatMap(vanished),
    ...tasks.filter((task) => task.mustRunOnce && isFinished(run, task) && hasNeverRun(run, task)).map(neverRun),
    ...tasks.filter((task) => only?.includes(task.id) ?? true).flatMap((task) => retry(run, task, only !== undefined)),
    ...tasks.filter((task) => isFinished(run, task) && hasNewInputs(task)).map(outdated),
    ...changedTasks(run, tasks),
  ]);
}

function hasNeverRun(run: Run, task: Task): boolean {
  return hasBody(task) && run.stateOf(task.id).attempts.length === 0;
}

function neverRun(task: Task): Reopening {
  return { task, cause: 'changed', detail: 'It passed without its agent, which must now run.', force: true, spent: 0 };
}

function outdated(task: Task): Reopening {
  return { task, cause: 'changed', detail: 'What it reads has changed.', force: true, spent: 0, wave: 0 };
}

function inDoubt(task: Task): Reopening {
  return {
    task,
    cause: 'changed',
    detail: 'What it reads has changed, so it is checked again.',
    force: false,
    spent: 0,
  };
}

function retry(run: Run, task: Task, isAskedFor: boolean): Reopening[] {
  const { failure } = run.stateOf(task.id);
  if (isAskedFor && (isFinished(run, task) || isAsking(run.stateOf(task.id)) || failure?.reason === 'rejected')) {
    return [{ task, cause: 'retry', detail: 'A person asked for it to be done again.', force: true, spent: 0 }];
  }
  if (!failure || failure.reason === 'rejected') return [];
  // These failures are not the checks' finding, so checks that hold do not clear them.
  const force = ['loop', 'conflict', 'secret', 'protected'].includes(failure.reason);
  const detail = `The last run failed: ${failure.message}`;
  return [...resetsFor(run, task), { task, cause: 'retry', detail, force, spent: 0 }];
}
