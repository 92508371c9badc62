import path from 'node:path';
import { describeFailures, holds } from '../../core/journal/evidence.js';
import { runFolder } from '../../core/run-names.js';
import { improves, readNumber } from '../../core/schedule/score.js';
import type { Score, Task } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import { UNDONE } from '../../workspace/guard.js';
import type { Rollback } from '../../workspace/rollback.js';
import type { Engine } from '../engine.js';
import { runShell } from '../process/shell.js';
import { describeViolations, guarded } from './guarding.js';
import { pathsOf } from './inputs-and-outputs.js';

const MOST_NAMED = 20;

/** Before a wave. One that was interrupted has its starting point saved already. */
export async function saveBest(engine: Engine, task: Task): Promise<void> {
  const rollback = await rollbackOf(engine, task);
  const { currentAttempt, attempts } = engine.run.stateOf(task.id);
  const last = currentAttempt ?? attempts.at(-1);
  if (!rollback.isSaved || !last || last.scored) await rollback.save();
}

/** Measures the files as they are: before any wave, or after one, which is rolled back unless it is a gain. */
export async function takeScore(engine: Engine, task: Task, score: Score): Promise<void> {
  const { run, root } = engine;
  const { currentAttempt, scoreProgress } = run.stateOf(task.id);
  const startedAt = performance.now();
  const found = await measure(engine, task, score);
  const kept = 'value' in found && improves(score, found.value, scoreProgress?.best);
  const ms = Math.round(performance.now() - startedAt);
  if (!scoreProgress) return run.record({ type: 'scored', task: task.id, ...found, kept, files: [], ms });

  const rollback = await rollbackOf(engine, task);
  const files = await rollback.changes();
  if (!kept)
    await rollback.restore(path.join(root, runFolder(run.playbook), UNDONE, `${task.id}-${currentAttempt?.number}`));
  const said = clip(currentAttempt?.end?.answer ?? '', 2_000).slice(-300) || undefined;
  // A wave that changed nothing can only have measured noise.
  const outcome = {
    ...found,
    kept: kept && (files.length > 0 || scoreProgress.best === undefined),
    files: files.slice(0, MOST_NAMED),
  };
  run.record({ type: 'scored', task: task.id, wave: run.stateOf(task.id).wave + 1, ...outcome, said, ms });
  rollback.forget();
}

async function measure(engine: Engine, task: Task, { cmd }: Score): Promise<ReturnType<typeof readNumber>> {
  const { currentAttempt, evidence, scoreProgress } = engine.run.stateOf(task.id);
  const fault = scoreProgress && currentAttempt?.end?.fault;
  if (fault !== undefined) return { problem: fault };
  if (evidence && !holds(evidence)) return { problem: describeFailures(evidence) };
  const { result, violations } = await guarded(engine, task, () => runShell(engine, task, cmd));
  const problem = describeViolations(violations.filter(({ how }) => how !== 'added'));
  return problem ? { problem } : readNumber(result.exit, result.stdout);
}

async function rollbackOf(engine: Engine, task: Task): Promise<Rollback> {
  const folder = path.join(engine.root, runFolder(engine.run.playbook), 'best', task.id);
  return new (await import('../../workspace/rollback.js')).Rollback(engine.top, folder, pathsOf(engine, task));
}
