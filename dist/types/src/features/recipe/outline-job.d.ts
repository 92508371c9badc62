import type { Recipe, RecipeStep } from '../../core/journal/recipe.js';
import { type Colors } from '../../report/style.js';
import { type Check } from './checks-of.js';
import type { CiJob } from './ci-job.js';
/** What `baton plan --ci` shows of a job. */
export interface JobOutline extends Omit<Recipe, 'steps'> {
    setup: RecipeStep[];
    /** Those that reproduce the failed step come first. */
    checks: (Check & {
        reproduces: boolean;
    })[];
    /** The names of what is dropped although the checks may depend on it. */
    missing: string[];
    /** The steps that are taken to run, because their `if` cannot be decided. */
    assumed: {
        step: string;
        condition: string;
    }[];
}
export declare function outlineJob(job: CiJob, step?: string): JobOutline;
export declare function renderJob(outline: JobOutline, colors: Colors): string;
export declare function listJobs(jobs: CiJob[]): Pick<CiJob, 'id' | 'name' | 'matrix' | 'linux' | 'skipped'>[];
export declare function renderJobs(jobs: CiJob[], colors: Colors): string;
