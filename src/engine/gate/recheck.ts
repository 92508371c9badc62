import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { gatherEvidence } from '../task/checks.js';
import { type Tries, withReruns } from './rerun-flakes.js';

/** Tests passed tasks again on the tree as it is now. */
export async function recheck(engine: Engine, tasks: Task[], occasion: 'lane' | 'join', tries: Tries): Promise<void> {
  for (const task of tasks) {
    // In a lane, a failure only shows that the task's own dependents undid what it checks.
    const evidence = await (occasion === 'lane'
      ? gatherEvidence(engine, task, task.checks, tries[0])
      : withReruns(engine, tries, (cache) => gatherEvidence(engine, task, task.checks, cache)));
    engine.run.record({ type: 'rechecked', task: task.id, occasion, evidence });
  }
}
