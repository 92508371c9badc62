import type { CiJob, CiStep } from '../recipe/ci-job.js';
export declare function testStepsOf({ steps, collects }: CiJob): CiStep[];
/** The step as a check that runs in the folder `project`. Absent if it cannot run outside its job. */
export declare function asTestCommand(step: CiStep, job: CiJob, project: string): string | undefined;
/** Without comments, and without the installs that it begins with, which are in the recipe. */
export declare function scriptOf(run: string): string;
