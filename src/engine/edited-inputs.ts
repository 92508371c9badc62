import type { Run } from '../core/run.js';
import type { FileProbe } from '../core/start.js';
import { digestReads, isPresent } from './task/inputs-and-outputs.js';

export function surveyOf(run: Run, root: string): FileProbe {
  const known = new Map<string, string>();
  const wasKilled = run.state.ending === undefined;
  const lastStartAt = [...run.state.tasks.values()].reduce(
    (last, task) => Math.max(last, task.attempts.length > 0 ? task.lastEventAt : 0),
    0,
  );
  return {
    exists: (output) => isPresent(root, output),
    hasNewInputs(task) {
      const { inputsLeft, passedAt } = run.stateOf(task.id);
      // A killed run could not note what its later tasks changed, so that cannot be told from an edit.
      if (inputsLeft === undefined || (wasKilled && passedAt < lastStartAt)) return false;
      return digestReads(root, task, known) !== inputsLeft;
    },
  };
}

/** What the run's own tasks did to a finished task's inputs is no reason to do that task again. */
export function noteInputs(run: Run, root: string): void {
  const known = new Map<string, string>();
  for (const task of run.graph.tasks.filter((each) => run.hasPassed(each.id) && run.isSelected(each))) {
    const inputs = digestReads(root, task, known);
    if (inputs && inputs !== run.stateOf(task.id).inputsLeft)
      run.record({ type: 'inputs-seen', task: task.id, inputs });
  }
}
