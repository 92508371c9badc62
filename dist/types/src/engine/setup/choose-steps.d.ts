import type { Recipe, RecipeStep, RunStep } from '../../core/journal/recipe.js';
/** Where a recipe is run: on a person's `machine`, on a `runner`, or on a runner whose workflow has `replayed` it. */
export type Place = 'machine' | 'runner' | 'replayed';
export interface ChosenSteps {
    /** What the engine runs, in order. */
    steps: RunStep[];
    /** The names of the steps and services that nothing runs. */
    missing: string[];
}
/** Whether what a step does depends on the tree, so that it is run again on another. */
export declare function isRepeated(step: RecipeStep): step is RunStep;
/**
 * The steps that a workflow replays: all up to the last that a job runs only once. The installs among them keep their
 * place, since `npx playwright install` needs the `npm ci` before it.
 */
export declare function stepsToReplay({ steps }: Recipe): RecipeStep[];
export declare function needsReplay(recipe: Recipe | undefined): recipe is Recipe;
/** Every script that a job's set-up may run: the recipe's, and then the policy's. */
export declare function setupScripts(recipe: Recipe | undefined, setup: string[]): string[];
export declare function chooseSteps(recipe: Recipe, place: Place): ChosenSteps;
