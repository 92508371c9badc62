import type { Incident } from '../../core/journal/events.js';
import type { Recipe } from '../../core/journal/recipe.js';
import type { CiJob, FailedStep } from '../recipe/ci-job.js';
/** A job as GitHub's API lists it. */
export interface FinishedJob {
    name: string;
    steps?: {
        name: string;
        number: number;
        conclusion: string | null;
    }[];
}
export interface ChosenChecks extends Pick<Incident, 'checks' | 'unchecked' | 'missing' | 'otherCommands'> {
    /** The names of the failed jobs that the checks stand for. */
    jobs: string[];
    recipe?: Recipe;
    /** The names of the steps in which the recipe's job installs the project. */
    installs: string[];
    /** An install or a build is what failed. */
    isSetupBroken: boolean;
}
/**
 * A work job has one toolchain, so the first failure that can be checked chooses it. Failures that need another are
 * named as unchecked. `stated` are the policy's commands, which replace the workflow's.
 */
export declare function chooseChecks(jobs: CiJob[], failedJobs: FinishedJob[], stated: string[]): ChosenChecks;
export declare function failedStepsOf({ steps }: FinishedJob): FailedStep[];
