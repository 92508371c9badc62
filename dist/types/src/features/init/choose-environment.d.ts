import type { Omitted } from '../recipe/ci-job.js';
import type { Environment } from '../recipe/recipe-for.js';
import { type FoundWorkflows } from './ci-workflows.js';
export interface ChosenEnvironment {
    environment: Environment;
    /** As GitHub shows it. */
    name: string;
    /** Whether its recipe installs the project's dependencies. */
    installs: boolean;
    /** What its recipe leaves out, although the tests may need it. */
    missing: Omitted[];
    /** The job's own test command, if that can be a check. */
    test?: string;
}
export interface ProjectFacts {
    /** From the top of the repository. */
    folder: string;
    /** The test command by its manifests. */
    usualTest?: string;
    /** The versions in files such as .nvmrc. */
    pins: string[];
}
export declare function chooseEnvironment({ ci, copilot }: FoundWorkflows, project: ProjectFacts): ChosenEnvironment | undefined;
