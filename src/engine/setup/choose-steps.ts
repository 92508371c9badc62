import type { Recipe, RecipeStep, RunStep } from '../../core/journal/recipe.js';

/** Where a recipe is run: on a person's `machine`, on a `runner`, or on a runner whose workflow has `replayed` it. */
export type Place = 'machine' | 'runner' | 'replayed';

export interface ChosenSteps {
  /** What the engine runs, in order. */
  steps: RunStep[];
  /** The names of the steps and services that nothing runs. */
  missing: string[];
}

function isTreeStep(step: RecipeStep): step is RunStep {
  return 'run' in step && step.changes === 'tree';
}

/** Whether what a step does depends on the tree, so that it is run again on another. */
export function isRepeated(step: RecipeStep): step is RunStep {
  return 'run' in step && (step.changes === 'tree' || step.repeat === true);
}

/**
 * The steps that a workflow replays: all up to the last that a job runs only once. The installs among them keep their
 * place, since `npx playwright install` needs the `npm ci` before it.
 */
export function stepsToReplay({ steps }: Recipe): RecipeStep[] {
  return steps.slice(0, steps.findLastIndex((step) => !isRepeated(step)) + 1);
}

export function needsReplay(recipe: Recipe | undefined): recipe is Recipe {
  return recipe !== undefined && recipe.services.length + stepsToReplay(recipe).length > 0;
}

/** Every script that a job's set-up may run: the recipe's, and then the policy's. */
export function setupScripts(recipe: Recipe | undefined, setup: string[]): string[] {
  return [...(recipe?.steps.flatMap((step) => ('run' in step ? step.run : [])) ?? []), ...setup];
}

export function chooseSteps(recipe: Recipe, place: Place): ChosenSteps {
  if (place === 'replayed') return { steps: recipe.steps.filter(isRepeated), missing: [] };
  const canRun = (step: RecipeStep): step is RunStep => (place === 'runner' ? 'run' in step : isTreeStep(step));
  return {
    steps: recipe.steps.filter(canRun),
    missing: [
      ...recipe.services.map(({ name }) => `the service ${name}`),
      ...recipe.steps.flatMap((step) => (canRun(step) ? [] : JSON.stringify(step.name))),
    ],
  };
}
