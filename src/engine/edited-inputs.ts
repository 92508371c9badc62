import type { Run } from '../core/run.js';
import { pathsProvedBy } from '../core/schedule/changed-files.js';
import { readsOf } from '../core/schedule/task-inputs.js';
import { usesAgent } from '../core/schedule/task-traits.js';
import type { FileProbe } from '../core/start-and-resume.js';
import type { Task } from '../playbook/model.js';
import { topOf } from '../support/files.js';
import { digestReads, isPresent, lastChangeTo } from './task/inputs-and-outputs.js';
import { digestTree } from './tree-digest.js';

/** Looks at the project's folder for a run that starts again. `lastEventTime` is when its journal was last written. */
export async function probeFolder(run: Run, root: string, lastEventTime: number): Promise<FileProbe> {
  const digests = new Map<string, string>();
  const wasKilled = run.state.ending === undefined;
  const lastBodyAt = [...run.state.tasks.values()].reduce(
    (last, task) => Math.max(last, task.attempts.length > 0 ? task.lastEventAt : 0),
    0,
  );

  const verdictOn = (task: Task): 'keep' | 'recheck' | 'redo' => {
    const { inputsLeft, passedAt } = run.stateOf(task.id);
    if (inputsLeft === undefined || digestReads(root, task, digests) === inputsLeft) return 'keep';
    if (!wasKilled || passedAt >= lastBodyAt) return 'redo';

    // A killed run could not note what its later tasks did to these files. A change from before its last event is taken
    // for theirs. A later one may be a person's, so the task runs again, unless it costs money and has checks that can tell.
    const hasChecks = task.checks.length > 0;
    if (lastChangeTo(root, readsOf(task)) <= lastEventTime) return hasChecks ? 'recheck' : 'keep';
    return hasChecks && usesAgent(task) ? 'recheck' : 'redo';
  };
  const hasChanged = run.state.tasks.size > 0 && (await digestTree(topOf(root))) !== run.state.tree;
  const isTouched = (task: Task): boolean =>
    pathsProvedBy(task).some((each) => isPresent(root, each) && lastChangeTo(root, [each]) > lastEventTime);
  return {
    isTouched: hasChanged ? isTouched : undefined,
    exists: (output) => isPresent(root, output),
    hasNewInputs: (task) => verdictOn(task) === 'redo',
    mayHaveNewInputs: (task) => verdictOn(task) === 'recheck',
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
