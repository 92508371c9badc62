import { Unknown, type ValueMap } from '../workflow/values.js';
export interface Variables {
    known: Record<string, string>;
    unknown: [name: string, value: Unknown][];
}
/** Sorts an `env` or a `with` into what a recipe can have, and what it cannot. */
export declare function sortVariables(values: ValueMap): Variables;
export declare function isOptionalSecret(name: string, { hints: { secret } }: Unknown): boolean;
/** The workflow's own token is mostly passed to lift GitHub's rate limit, so it is not counted here. */
export declare function isRequiredSecret(name: string, value: Unknown): boolean;
export declare function mentions(script: string, name: string): boolean;
/** The variables that a script writes to GITHUB_ENV, as far as its text shows. */
export declare function variablesSetBy(script: string): string[];
