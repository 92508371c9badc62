import type { EventOf } from '../core/journal/events.js';
import { holds } from '../core/journal/evidence.js';
import { gateOf } from '../core/schedule/gate.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
import { type CheckCache, gatherEvidence, runChecks } from './task/checks.js';

/** Tests passed tasks again on the tree as it is now. True if all of them still hold. */
export async function recheck(
  engine: Engine,
  tasks: Task[],
  occasion: EventOf<'rechecked'>['occasion'],
  cache: CheckCache = new Map(),
): Promise<boolean> {
  let allHold = true;
  for (const task of tasks) {
    const evidence = await gatherEvidence(engine, task, task.checks, cache);
    engine.run.record({ type: 'rechecked', task: task.id, occasion, evidence });
    allHold &&= holds(evidence);
  }
  return allHold;
}

export async function runGate(engine: Engine, cache: CheckCache = new Map()): Promise<void> {
  const { tasks, checks, fingerprint } = gateOf(engine.run);
  const tasksHaveHeld = engine.run.state.gate?.fingerprint === fingerprint;
  if (!tasksHaveHeld && !(await recheck(engine, tasks, 'gate', cache))) return;
  engine.run.record({ type: 'gate-ran', fingerprint, checks: await runChecks(engine, undefined, checks, cache) });
}
