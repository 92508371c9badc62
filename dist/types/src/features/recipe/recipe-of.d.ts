import type { Recipe } from '../../core/journal/recipe.js';
import type { CiJob, FailedStep } from './ci-job.js';
/** How a job prepares its runner. A failed install or build is left out, because it is the check. */
export declare function recipeOf(job: CiJob, failedStep?: FailedStep): Recipe;
