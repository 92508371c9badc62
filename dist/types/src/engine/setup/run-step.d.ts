import type { CheckResult } from '../../core/journal/events.js';
import type { RunStep } from '../../core/journal/recipe.js';
import type { Engine } from '../engine.js';
import { type Exports } from './command-files.js';
export interface StepResult {
    result: CheckResult;
    /** Absent if the step failed. */
    exports?: Exports;
}
/** The runner's command for a step that names no shell. */
export declare const DEFAULT_SHELL = "bash -e {0}";
/** Runs a recipe's step as the runner would, from the top of the repository. */
export declare function runRecipeStep(engine: Engine, { run, shell, directory, env }: RunStep): Promise<StepResult>;
/** Runs one of the policy's `setup` commands, from the project's folder. */
export declare function runSetupCommand(engine: Engine, command: string): Promise<StepResult>;
/** Whether a step failed only on what its own earlier run left, as `mkdir build` or the seeding of a database does. */
export declare function foundItsOwnWork({ output }: CheckResult): boolean;
