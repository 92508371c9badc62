import type { CheckResult } from '../../core/journal/events.js';
import type { Recipe } from '../../core/journal/recipe.js';
import { UserError } from '../../support/errors.js';
import type { Engine } from '../engine.js';
export declare class SetupFailed extends UserError {
    readonly result: CheckResult;
    constructor(message: string, result: CheckResult);
}
export interface SetupOptions {
    recipe?: Recipe;
    /** Whether the tree is the source commit's, on which the workflow has replayed the recipe. */
    isSourceTree?: boolean;
}
/** Prepares a job's tree: runs the recipe, and then the policy's `setup`. It may be called again, for another tree. */
export declare function runSetup(engine: Engine, { recipe, isSourceTree }: SetupOptions): Promise<void>;
