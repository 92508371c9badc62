import type { FailureReason } from '../../core/journal/events.js';
import { holds } from '../../core/journal/evidence.js';
import { exhaustedFor } from '../../core/schedule/budget.js';
import { nextStep } from '../../core/schedule/next-step.js';
import { learn } from '../../features/lessons/learn.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { runAttempt } from './attempt.js';
import { gatherEvidence } from './checks.js';
import { taintedFiles } from './guarding.js';
import { runTaskHooks } from './hooks.js';
import { digestReads, missingInputs, outputProblems } from './inputs-and-outputs.js';
import { saveBest, takeScore } from './score.js';
import { verify } from './verify.js';
import { judgeWave } from './wave.js';

/** Works on a task until it has passed, has failed, or must wait. `nextStep` decides; this only does. */
export async function takeTurn(engine: Engine, task: Task, readsAreUntouched = false): Promise<void> {
  const { run } = engine;
  const { status, approved, reopening } = run.stateOf(task.id);
  const isRecheck = reopening?.cause === 'upstream';
  const inputs = readsAreUntouched ? run.stateOf(task.id).inputsFound : digestReads(engine.root, task);
  const startedAt = Date.now();
  const attemptsBefore = run.stateOf(task.id).attempts.length;
  run.record({
    type: 'turn-started',
    task: task.id,
    fingerprint: run.fingerprint(task),
    inputs,
    worker: engine.worker,
  });

  if (status === 'pending' && !approved && !isRecheck) {
    const problem = await runTaskHooks(engine, task, 'task:start');
    if (problem) return fail(engine, task, 'hook', problem);
  }

  for (;;) {
    const step = nextStep(run, task);
    if (step.do === 'body' || task.gateway) {
      const missing = missingInputs(engine.root, task);
      if (missing.length > 0) return fail(engine, task, 'missing-input', `input missing: ${listSome(missing)}`);
    }

    switch (step.do) {
      case 'check':
        await check(engine, task, startedAt);
        break;
      case 'body':
        if (exhaustedFor(run, task)) return run.record({ type: 'task-waiting', task: task.id, for: 'budget' });
        if (task.score) await saveBest(engine, task);
        await runAttempt(engine, task);
        break;
      case 'judge-wave':
        await judgeWave(engine, task);
        break;
      case 'verify':
        if (!run.stateOf(task.id).currentAttempt && exhaustedFor(run, task))
          return run.record({ type: 'task-waiting', task: task.id, for: 'budget' });
        await verify(engine, task, step.verify);
        break;
      case 'score':
        await takeScore(engine, task, step.score);
        break;
      case 'wait':
        return run.record({ type: 'task-waiting', task: task.id, for: step.for });
      case 'fail':
        return fail(engine, task, step.reason, step.message);
      case 'pass': {
        const didNothing = isRecheck && run.stateOf(task.id).attempts.length === attemptsBefore;
        const problem = didNothing ? undefined : await runTaskHooks(engine, task, 'task:complete');
        if (problem) return fail(engine, task, 'hook', problem);
        await learn(engine, task);
        return run.record({ type: 'task-passed', task: task.id, inputs: digestReads(engine.root, task) });
      }
    }
  }
}

async function check(engine: Engine, task: Task, since: number): Promise<void> {
  const { currentAttempt, reopening } = engine.run.stateOf(task.id);
  // Before the body has run, a missing output settles it. And a converger is not done until it would halt.
  const outputs = currentAttempt ? [] : outputProblems(engine.root, task.outputs);
  const { haltWhen = [], waveCheck } = task.loop?.kind === 'converger' ? task.loop : {};
  const halting = haltWhen.length > 0 || !waveCheck ? haltWhen : [waveCheck];
  const checks = currentAttempt || reopening?.cause === 'upstream' ? task.checks : [...task.checks, ...halting];
  const evidence = outputs.length > 0 ? { outputs, checks: [] } : await gatherEvidence(engine, task, checks);
  // A check runs the agent's code, which can write a secret out as well as the agent can.
  const tainted = holds(evidence) ? await taintedFiles(engine, task, since, []) : [];
  evidence.outputs.push(...tainted.map((path) => ({ path, problem: 'holds a secret' })));
  engine.run.record({ type: 'checked', task: task.id, evidence });
}

async function fail(engine: Engine, task: Task, reason: FailureReason, message: string): Promise<void> {
  await runTaskHooks(engine, task, 'task:fail');
  engine.run.record({ type: 'task-failed', task: task.id, reason, message });
}
