import type { FailureReason, NewEvent, WaitReason } from '../../core/journal/events.js';
import { exhaustedFor } from '../../core/schedule/budget.js';
import { isRecheck, nextStep } from '../../core/schedule/decide-task-step.js';
import { requiredChecks } from '../../core/schedule/required-checks.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { repeatInstalls } from '../setup/repeat-installs.js';
import { runAttempt } from './attempt.js';
import { gatherEvidence } from './checks.js';
import { runTaskHooks } from './hooks.js';
import { digestReads, missingInputs, outputProblems } from './inputs-and-outputs.js';
import { judgeWave } from './judge-wave.js';
import { saveBest } from './rollback.js';
import { takeScore } from './score.js';
import { verify } from './verify.js';

/** The event that ends a turn. The loop records it once the turn's work is in the run's tree. */
export type TurnOutcome = Extract<NewEvent, { type: 'task-passed' | 'task-failed' | 'task-waiting' }>;

/** `inputsAreUntouched` says that nothing has changed the task's inputs since it was reopened. */
function startTurn({ run, root, worker, slot }: Engine, task: Task, inputsAreUntouched: boolean): void {
  const inputs = inputsAreUntouched ? run.stateOf(task.id).inputsFound : digestReads(root, task);
  run.record({
    type: 'turn-started',
    task: task.id,
    fingerprint: run.fingerprint(task),
    inputs,
    worker,
    slot: slot && true,
  });
}

/**
 * Works on a task until it has passed, has failed, or must wait. `nextStep` decides, and this carries out each step.
 *
 * A check may depend on where the project is, so in place its failure in a slot is not final. Such a turn has no outcome, and the task
 * takes another in the run's own tree.
 */
export async function takeTurn(
  engine: Engine,
  task: Task,
  inputsAreUntouched: boolean,
): Promise<TurnOutcome | undefined> {
  const { run } = engine;
  const { status, approved, attempts } = run.stateOf(task.id);
  const hadFinished = isRecheck(run.stateOf(task.id));
  const attemptsBefore = attempts.length;
  const isOnlyRechecked = (): boolean => hadFinished && run.stateOf(task.id).attempts.length === attemptsBefore;
  const wait = (reason: WaitReason): TurnOutcome => ({ type: 'task-waiting', task: task.id, for: reason });
  startTurn(engine, task, inputsAreUntouched);

  if (status === 'pending' && !approved && !hadFinished) {
    const problem = await runTaskHooks(engine, task, 'task:start');
    if (problem) return fail(engine, task, 'hook', problem);
  }
  for (const feature of engine.features.hooks) {
    const refusal = await feature.beforeTurn?.(engine, task);
    if (refusal) return fail(engine, task, refusal.reason, refusal.message);
  }

  for (;;) {
    const step = nextStep(run, task);
    if (step.do === 'body' || task.gateway) {
      const missing = missingInputs(engine.root, task);
      if (missing.length > 0) return fail(engine, task, 'missing-input', `input missing: ${listSome(missing)}`);
    }

    switch (step.do) {
      case 'check':
        await check(engine, task);
        break;
      case 'body':
        if (exhaustedFor(run, task)) return wait('budget');
        if (task.score) await saveBest(engine, task);
        await runAttempt(engine, task);
        break;
      case 'judge-wave':
        await judgeWave(engine, task);
        break;
      case 'verify':
        // Work that has just been paid for gets its verdict, whatever is left of the budget.
        if ((!run.stateOf(task.id).currentAttempt || isOnlyRechecked()) && exhaustedFor(run, task))
          return wait('budget');
        await verify(engine, task, step.verify);
        break;
      case 'score':
        await takeScore(engine, task, step.score);
        break;
      case 'wait':
        return wait(step.for);
      case 'fail':
        return engine.slot && !engine.job && step.reason === 'checks'
          ? undefined
          : fail(engine, task, step.reason, step.message);
      case 'pass':
        return pass(engine, task, isOnlyRechecked());
    }
  }
}

async function check(engine: Engine, task: Task): Promise<void> {
  const { currentAttempt, reopening } = engine.run.stateOf(task.id);
  // Before the body has run, a missing output settles it. And a converger is not done until it would halt.
  const outputs = currentAttempt ? [] : outputProblems(engine.root, task.outputs);
  const { haltWhen = [], waveCheck } = task.loop?.kind === 'converger' ? task.loop : {};
  const halting = haltWhen.length > 0 || !waveCheck ? haltWhen : [waveCheck];
  const required = requiredChecks(task, engine.run.stateOf(task.id));
  const checks = currentAttempt || reopening?.cause === 'upstream' ? required : [...required, ...halting];
  const evidence =
    outputs.length > 0
      ? { outputs, checks: [] }
      : ((await repeatInstalls(engine, task)) ?? (await gatherEvidence(engine, task, checks)));
  engine.run.record({ type: 'checked', task: task.id, evidence });
}

async function pass(engine: Engine, task: Task, wasOnlyRechecked: boolean): Promise<TurnOutcome> {
  const problem = wasOnlyRechecked ? undefined : await runTaskHooks(engine, task, 'task:complete');
  if (problem) return fail(engine, task, 'hook', problem);
  for (const feature of engine.features.hooks) await feature.afterPass?.(engine, task);
  return { type: 'task-passed', task: task.id, inputs: digestReads(engine.root, task) };
}

async function fail(engine: Engine, task: Task, reason: FailureReason, message: string): Promise<TurnOutcome> {
  await runTaskHooks(engine, task, 'task:fail');
  return { type: 'task-failed', task: task.id, reason, message };
}
