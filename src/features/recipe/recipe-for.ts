import type { Recipe } from '../../core/journal/recipe.js';
import { UserError } from '../../support/errors.js';
import { chooseJob, chooseWorkflow, type WorkflowFiles } from './choose.js';
import { recipeOf } from './recipe-of.js';

export interface Environment {
  workflow: string;
  job: string;
  matrix?: Record<string, string>;
}

/** The recipe of the job that the policy's `environment` names. */
export async function recipeFor(environment: Environment, files: WorkflowFiles): Promise<Recipe> {
  try {
    const job = chooseJob(await chooseWorkflow(environment.workflow, files), environment);
    if (!job.linux) throw new UserError(`The job "${job.name}" does not run on Linux. Name a job or a leg that does.`);
    if (job.steps.length === 0) {
      throw new UserError(`The job "${job.id}" calls a workflow that is not in this repository. Name another job.`);
    }
    return recipeOf(job);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`The "environment" in .github/baton.yml cannot be used. ${error.message}`);
  }
}
