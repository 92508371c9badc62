import type { Recipe } from '../../core/journal/recipe.js';
import { type WorkflowFiles } from './choose.js';
export interface Environment {
    workflow: string;
    job: string;
    matrix?: Record<string, string>;
}
/** The recipe of the job that the policy's `environment` names. */
export declare function recipeFor(environment: Environment, files: WorkflowFiles): Promise<Recipe>;
