import type { CheckResult, Evidence } from '../../core/journal/events.js';
import { succeeded } from '../../core/journal/evidence.js';
import type { RunStep } from '../../core/journal/recipe.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { HOLDS_A_SECRET, undoCheckEdits, watchChanges } from '../task/watch-changes.js';
import { foundItsOwnWork, runRecipeStep, runSetupCommand } from './run-step.js';

/**
 * Runs the recipe's installs and builds again after an agent's attempt, so that its checks see what CI would.
 * Returns evidence against the attempt if one of them fails. A slot is left alone: it shares the tree's dependencies.
 */
export async function repeatInstalls(engine: Engine, task: Task): Promise<Evidence | undefined> {
  const steps = engine.prepared.repeatedSteps ?? [];
  const followsAgent = task.body.kind === 'agent' && engine.run.stateOf(task.id).currentAttempt !== undefined;
  if (steps.length === 0 || !followsAgent || engine.slot) return undefined;

  // As after a job's first set-up, edits to published files are undone and are nobody's fault.
  const { result: failure, secrets } = await watchChanges(engine, task, () => firstFailure(engine, steps));
  await undoCheckEdits(engine, task);
  if (!failure && secrets.length === 0) return undefined;
  return {
    outputs: secrets.map((file) => ({ path: file, problem: HOLDS_A_SECRET })),
    checks: failure ? [failure] : [],
  };
}

/** What a step exports now is ignored, since it runs the agent's code. */
async function firstFailure(engine: Engine, steps: RunStep[]): Promise<CheckResult | undefined> {
  for (const step of steps) {
    const { result } = await runRecipeStep(engine, step);
    if (!succeeded(result) && !foundItsOwnWork(result)) return result;
  }
  // An install may have removed what these added. They were not written to be run twice, so they may fail.
  for (const command of engine.policy.setup) await runSetupCommand(engine, command);
  return undefined;
}
