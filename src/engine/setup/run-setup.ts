import fs from 'node:fs';
import path from 'node:path';
import type { CheckResult } from '../../core/journal/events.js';
import { describeExit } from '../../core/journal/evidence.js';
import type { Recipe, RunStep } from '../../core/journal/recipe.js';
import { POLICY_FILE } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { secretsIn } from '../../support/secrets/find.js';
import { listSome } from '../../support/text.js';
import type { Engine, Replay } from '../engine.js';
import { chooseSteps, isRepeated, stepsToReplay } from './choose-steps.js';
import { type Exports, withExports } from './command-files.js';
import { foundItsOwnWork, runRecipeStep, runSetupCommand } from './run-step.js';

const HOW_TO_MEND = `Mend that in the workflow or the project. Except for a fix, "environment" in ${POLICY_FILE} can also name another job.`;

export class SetupFailed extends UserError {
  readonly result: CheckResult;

  constructor(message: string, result: CheckResult) {
    super(`${message}\n${result.output}`);
    this.result = result;
  }
}

export interface SetupOptions {
  recipe?: Recipe;
  /** Whether the tree is the source commit's, on which the workflow has replayed the recipe. */
  isSourceTree?: boolean;
}

/** Prepares a job's tree: runs the recipe, and then the policy's `setup`. It may be called again, for another tree. */
export async function runSetup(engine: Engine, { recipe, isSourceTree = false }: SetupOptions): Promise<void> {
  if (recipe) await runRecipe(engine, recipe, isSourceTree);
  for (const command of engine.policy.setup) {
    const { result, exports } = await runSetupCommand(engine, command);
    if (!exports)
      throw new SetupFailed(
        `${POLICY_FILE}: the setup command ${JSON.stringify(command)} ${describeExit(result)}.`,
        result,
      );
    addExports(engine, exports);
  }
}

/** What to say of a step or service of the recipe that failed. */
function describeFailure({ workflow, job }: Recipe, what: string): string {
  return `${workflow}: in the set-up of the job ${JSON.stringify(job)}, which Baton repeats, ${what}`;
}

async function runRecipe(engine: Engine, recipe: Recipe, isSourceTree: boolean): Promise<void> {
  const { runner, prepared, policy } = engine;
  const replay = runner?.replay;
  if (replay?.failed) throw new UserError(describeFailure(recipe, describeFailedReplay(recipe, replay)));
  const { steps, missing } = chooseSteps(recipe, replay ? 'replayed' : runner ? 'runner' : 'machine');
  const replayed = replay ? stepsToReplay(recipe) : [];
  const isFirst = prepared.repeatedSteps === undefined;
  const lacking = missing.length > 0 ? describeMissing(engine, recipe, missing) : undefined;
  if (isFirst) addRecipeVariables(engine, recipe, replay?.exports);
  if (isFirst && lacking) prepared.notes.push(lacking);

  const repeatedSteps: RunStep[] = [];
  for (const step of prepared.repeatedSteps ?? steps) {
    if (isFirst && isSourceTree && replayed.includes(step)) {
      repeatedSteps.push(step);
      continue;
    }
    const { result, exports } = await runRecipeStep(engine, step);
    if (exports) addExports(engine, exports);
    if (exports || ((!isFirst || replayed.includes(step)) && foundItsOwnWork(result))) {
      if (isRepeated(step)) repeatedSteps.push(step);
      continue;
    }
    const failure = describeFailure(recipe, `the step ${JSON.stringify(step.name)} ${describeExit(result)}.`);
    // The step may lack a tool that was not replayed, and the workflow's own steps or `setup` may do its work.
    const mayBeNeedless = !isRepeated(step) || (lacking !== undefined && policy.setup.length > 0);
    if (!mayBeNeedless) throw new SetupFailed(`${failure} ${lacking ?? HOW_TO_MEND}`, result);
    prepared.notes.push(`${failure} The job went on without it.`);
  }
  prepared.repeatedSteps = repeatedSteps;
}

function describeFailedReplay(recipe: Recipe, replay: Extract<Replay, { failed: string }>): string {
  if (replay.failed === 'service') return replay.problem;
  const what =
    replay.failed === 'step'
      ? `the step ${JSON.stringify(recipe.steps[replay.index]?.name)} failed`
      : "its actions could not be loaded. The repository's settings must allow each of them";
  return `${what}. The work job's log has the cause, under "Replay CI's set-up". ${HOW_TO_MEND}`;
}

function addRecipeVariables(engine: Engine, { env }: Recipe, replayed: Exports | undefined): void {
  const given = engine.runner?.givenVariables ?? [];
  const ofCi = Object.entries({ ...env, ...replayed?.variables }).filter(([name]) => !given.includes(name));
  const variables = {
    ...Object.fromEntries(ofCi),
    // In CI, the workspace is the top of the repository.
    GITHUB_WORKSPACE: engine.top,
    RUNNER_TEMP: engine.env.RUNNER_TEMP ?? fs.mkdtempSync(path.join(engine.control.binFolder, 'temp-')),
  };
  engine.prepared.exports = { variables, folders: replayed?.folders ?? [] };
}

function addExports({ prepared, redactor }: Engine, exports: Exports): void {
  redactor.add(secretsIn(exports.variables));
  prepared.exports = withExports(prepared.exports, exports);
}

function describeMissing({ runner }: Engine, { workflow, job }: Recipe, missing: string[]): string {
  const why = runner
    ? "The reusable workflow replays these. In a workflow of your own, add them before Baton's step."
    : 'They would change this machine, so its own tools were used.';
  return `Of the set-up of ${JSON.stringify(job)} in ${workflow}, these were not replayed: ${listSome(missing, 10)}. ${why}`;
}
