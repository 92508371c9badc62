import { type Recipe } from '../../../core/journal/recipe.js';
/**
 * The text of a composite action that replays a recipe. Between the recipe's steps it writes down how far it has come,
 * because a failed step tells later steps of the job nothing else.
 */
export declare function compositeActionOf(recipe: Recipe): string;
