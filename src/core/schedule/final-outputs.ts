import type { Output, Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import type { Run } from '../run.js';

/** Gives a task's outputs, less those that a later task has the say on: it deletes them, or brings them back. */
export function finalOutputs(run: Run): (task: Task) => Output[] {
  if (!run.graph.hasDeletions) return ({ outputs }) => outputs;
  const passed = run.graph.tasks.filter((task) => run.hasPassed(task.id));
  const declared = passed.flatMap((task) => task.outputs.map((output) => ({ task, output })));
  const deletions = declared.filter(({ output }) => output.deleted);

  return (task) =>
    task.outputs.filter(({ path, deleted }) => {
      const rivals = deleted ? declared.filter(({ output }) => !output.deleted) : deletions;
      return !rivals.some(
        (rival) =>
          (covers(rival.output.path, path) || (deleted && covers(path, rival.output.path))) &&
          run.graph.downstreamOf([task]).has(rival.task),
      );
    });
}

/** Tells whether a task's outputs and checks are still meant to hold, now that later tasks have run. */
export function isStillRequired(run: Run): (task: Task) => boolean {
  const outputsOf = finalOutputs(run);
  return (task) => task.final && outputsOf(task).length === task.outputs.length;
}
