import { type JobContext } from './job.js';
/**
 * Checks out the source commit, starts the recipe's services, and writes the composite action that the job's next step
 * uses. The recipe comes from the checkpoint, whose digest is in an output of the plan job.
 */
export declare function recipeMode(job: JobContext): Promise<void>;
export declare function afterRecipe(network: string): Promise<void>;
