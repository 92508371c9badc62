import { describeFailures, holds } from '../../core/journal/evidence.js';
import { improves, readNumber } from '../../core/schedule/score.js';
import type { Score, Task } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { runShell } from '../process/shell.js';
import { describeViolations } from './describe-changes.js';
import { endWave, forgetBest } from './rollback.js';
import { watchChanges } from './watch-changes.js';

const MOST_NAMED = 20;

/** Measures the files as they are: before any wave, or after one, which is rolled back unless it is a gain. */
export async function takeScore(engine: Engine, task: Task, score: Score): Promise<void> {
  const { run } = engine;
  const { currentAttempt, scoreProgress } = run.stateOf(task.id);
  const startedAt = performance.now();
  const found = await measure(engine, task, score);
  const kept = 'value' in found && improves(score, found.value, scoreProgress?.best);
  const ms = Math.round(performance.now() - startedAt);
  if (!scoreProgress) return run.record({ type: 'scored', task: task.id, ...found, kept, files: [], ms });

  const files = await endWave(engine, task, !kept);
  const said = clip(currentAttempt?.end?.answer ?? '', 2_000).slice(-300) || undefined;
  // A wave that changed nothing can only have measured noise.
  const outcome = {
    ...found,
    kept: kept && (files.length > 0 || scoreProgress.best === undefined),
    files: files.slice(0, MOST_NAMED),
  };
  run.record({ type: 'scored', task: task.id, wave: run.stateOf(task.id).wave + 1, ...outcome, said, ms });
  forgetBest(engine, task);
}

async function measure(engine: Engine, task: Task, { cmd }: Score): Promise<ReturnType<typeof readNumber>> {
  const { currentAttempt, evidence, scoreProgress } = engine.run.stateOf(task.id);
  const fault = scoreProgress && currentAttempt?.end?.fault;
  if (fault !== undefined) return { problem: fault };
  if (evidence && !holds(evidence)) return { problem: describeFailures(evidence) };
  const { result, violations } = await watchChanges(engine, task, () => runShell(engine, task, cmd));
  const problem = describeViolations(violations.filter(({ how }) => how !== 'added'));
  return problem ? { problem } : readNumber(result.exit, result.stdout);
}
