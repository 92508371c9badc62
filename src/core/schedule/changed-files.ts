import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { isStillRequired } from './final-outputs.js';
import { unconsumedTasks } from './joins.js';
import { hasContract } from './task-traits.js';

/**
 * Makes checks due after people have changed the files of a run. `isTouched` says whether the change reaches a file that
 * a task outputs or that its checks name.
 *
 * Where an agent ran, the gate checks every task. Among scripts, a later task may rightly have undone what an earlier
 * one checks, and no gate has ever told. So such a task runs again only if it is touched, and otherwise gets a warning.
 * So does a task that is merged: what people do to its work from then on is their decision.
 */
export function recheckChangedFiles(run: Run, isTouched: (task: Task) => boolean): NewEvent[] {
  const unconsumed = new Set(unconsumedTasks(run));
  const isRequired = isStillRequired(run);
  const tasks = run.graph.tasks
    .filter((task) => run.hasPassed(task.id) && !task.skip && task.final && hasContract(task))
    .flatMap((task) => {
      const due = { id: task.id, unseen: [] };
      if (run.stateOf(task.id).isMerged) return isRequired(task) ? { ...due, mayBeSuperseded: true } : [];
      if (unconsumed.has(task)) return due;
      if (run.state.agentRan || !isRequired(task)) return [];
      return isTouched(task) ? due : { ...due, mayBeSuperseded: true };
    });
  return tasks.length > 0 ? [{ type: 'joined', tasks }] : [];
}

/** The words that may be paths to what a task proves, from the project's folder. */
export function pathsProvedBy({ outputs, checks }: Task): string[] {
  const words = checks.flatMap(({ cmd }) => cmd.match(/\w[\w./@+-]*|\.\w[\w./@+-]*/g) ?? []);
  return [...new Set([...outputs.map(({ path }) => path), ...words])];
}
