import type { Recipe } from '../../core/journal/recipe.js';
import { type Policy } from '../../policy/policy.js';
import type { ChosenChecks } from './choose-checks.js';
/**
 * Joins the policy's `setup` to the failed job's recipe. CI's installs replace a guessed one. Every other command is
 * kept, since it may supply what the recipe cannot, such as a secret.
 */
export declare function combineSetup({ setup, environment, autofix }: Pick<Policy, 'setup' | 'environment' | 'autofix'>, { recipe, installs, isSetupBroken }: Pick<ChosenChecks, 'recipe' | 'installs' | 'isSetupBroken'>): {
    setup: string[];
    recipe?: Recipe;
};
