import type { Output, Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import type { RunView } from '../run-view.js';

/**
 * Returns a function that gives a task's outputs, except those that a downstream task has deleted or has created again.
 */
export function finalOutputs(run: RunView): (task: Task) => Output[] {
  if (!run.graph.hasDeletions) return ({ outputs }) => outputs;
  const passed = run.graph.tasks.filter((task) => run.hasPassed(task.id));
  const declared = passed.flatMap((task) => task.outputs.map((output) => ({ task, output })));
  const deletions = declared.filter(({ output }) => output.deleted);

  return (task) =>
    task.outputs.filter(({ path, deleted }) => {
      const opposites = deleted ? declared.filter(({ output }) => !output.deleted) : deletions;
      return !opposites.some(
        (other) =>
          (covers(other.output.path, path) || (deleted && covers(path, other.output.path))) &&
          run.graph.downstreamOf([task]).has(other.task),
      );
    });
}

/**
 * Returns a function that tells whether a task's outputs and checks must still hold after downstream tasks have run.
 */
export function isStillRequired(run: RunView): (task: Task) => boolean {
  const outputsOf = finalOutputs(run);
  return (task) => task.final && outputsOf(task).length === task.outputs.length;
}
