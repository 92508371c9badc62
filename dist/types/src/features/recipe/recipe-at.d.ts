import type { RunRequest } from '../../core/journal/events.js';
import type { Recipe } from '../../core/journal/recipe.js';
import type { RecipeSource } from '../../engine/features.js';
import type { Git } from '../../workspace/git/git.js';
/** The recipe of a run: for a fix, that of the job that failed, and otherwise that of the policy's `environment`. */
export declare function recipeAt(git: Git, source: RecipeSource, { incident }: RunRequest): Promise<Recipe | undefined>;
