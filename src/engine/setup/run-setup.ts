import fs from 'node:fs';
import path from 'node:path';
import type { CheckResult } from '../../core/journal/events.js';
import { describeExit } from '../../core/journal/evidence.js';
import type { Recipe, RunStep } from '../../core/journal/recipe.js';
import { POLICY_FILE } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { secretsIn } from '../../support/secrets/find.js';
import { listSome } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { chooseSteps, isTreeStep, stepsToReplay } from './choose-steps.js';
import { type Exports, withExports } from './command-files.js';
import { foundItsOwnFiles, runRecipeStep, runSetupCommand } from './run-step.js';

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
export function describeFailure({ workflow, job }: Recipe, what: string): string {
  return `${workflow}: in the set-up of the job ${JSON.stringify(job)}, which Baton repeats, ${what}.`;
}

async function runRecipe(engine: Engine, recipe: Recipe, isSourceTree: boolean): Promise<void> {
  const { runner, prepared, policy } = engine;
  const { steps, missing } = chooseSteps(recipe, runner?.replayed ? 'replayed' : runner ? 'runner' : 'machine');
  const replayed = runner?.replayed ? stepsToReplay(recipe) : [];
  const isFirst = prepared.treeSteps === undefined;
  const lacking = missing.length > 0 ? describeMissing(engine, recipe, missing) : undefined;
  if (isFirst) addRecipeVariables(engine, recipe);
  if (isFirst && lacking) note(engine, lacking);

  const treeSteps: RunStep[] = [];
  for (const step of prepared.treeSteps ?? steps) {
    if (isFirst && isSourceTree && replayed.includes(step)) {
      treeSteps.push(step);
      continue;
    }
    const { result, exports } = await runRecipeStep(engine, step);
    if (exports) addExports(engine, exports);
    if (exports || ((!isFirst || replayed.includes(step)) && foundItsOwnFiles(result))) {
      if (isTreeStep(step)) treeSteps.push(step);
      continue;
    }
    const failure = describeFailure(recipe, `the step ${JSON.stringify(step.name)} ${describeExit(result)}`);
    // The step may lack a tool that was not replayed, and the workflow's own steps or `setup` may do its work.
    const mayBeNeedless = !isTreeStep(step) || (lacking !== undefined && policy.setup.length > 0);
    if (!mayBeNeedless) throw new SetupFailed(`${failure} ${lacking ?? HOW_TO_MEND}`, result);
    note(engine, `${failure} The job went on without it.`);
  }
  prepared.treeSteps = treeSteps;
}

export const HOW_TO_MEND = `Mend that, or name a job that needs less under "environment" in ${POLICY_FILE}.`;

function addRecipeVariables(engine: Engine, { env }: Recipe): void {
  const { runner, prepared } = engine;
  const variables = Object.fromEntries(Object.entries(env).filter(([name]) => !runner?.givenVariables.includes(name)));
  // In CI, the workspace is the top of the repository.
  variables.GITHUB_WORKSPACE = engine.top;
  variables.RUNNER_TEMP = engine.env.RUNNER_TEMP ?? fs.mkdtempSync(path.join(engine.control.binFolder, 'temp-'));
  prepared.exports = withExports({ variables, folders: [] }, runner?.replayed ?? prepared.exports);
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

/** Every job of a run would say the same. */
function note({ run }: Engine, text: string): void {
  if (!run.state.notes.includes(text)) run.record({ type: 'noted', note: text });
}
