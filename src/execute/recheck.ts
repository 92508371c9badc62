import type { EventOf } from '../journal/events.js';
import { holds } from '../journal/evidence.js';
import type { Task } from '../playbook/model.js';
import { gateOf } from '../schedule/gate.js';
import { joinInPlace } from '../schedule/joins.js';
import { prerequisitesOf } from '../schedule/ready.js';
import { type CheckCache, gatherEvidence, runChecks } from './checks.js';
import type { Engine } from './engine.js';
import { outputProblems } from './files.js';
import { digestOfPlainCheck } from './settled.js';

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

/** Makes the checks of what a task builds on due, unless they plainly still hold. Gives the tasks that are due. */
export function openJoin({ run, root, settled }: Engine, task: Task): Task[] {
  const stillHolds = ({ outputs, checks }: Task): boolean =>
    outputProblems(root, outputs).length === 0 &&
    checks.every(({ cmd }) => settled.has(digestOfPlainCheck(root, cmd) ?? ''));
  const prerequisites = prerequisitesOf(run, task);
  if (prerequisites.length < 2 || prerequisites.every(stillHolds)) return [];
  for (const event of joinInPlace(run, prerequisites)) run.record(event);
  return prerequisites.filter(({ id }) => run.hasPassed(id) && run.stateOf(id).unseen !== undefined);
}

export async function runGate(engine: Engine, cache: CheckCache = new Map()): Promise<void> {
  const { tasks, checks, fingerprint } = gateOf(engine.run);
  const tasksHaveHeld = engine.run.state.gate?.fingerprint === fingerprint;
  if (!tasksHaveHeld && !(await recheck(engine, tasks, 'gate', cache))) return;
  engine.run.record({ type: 'gate-ran', fingerprint, checks: await runChecks(engine, undefined, checks, cache) });
}
