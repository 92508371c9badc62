import type { Hook, Publishing } from './model.js';
import type { Field } from './yaml-field.js';
export declare function readHooks(list: Field): Hook[];
/** Baton always commits and opens a pull request, so the hooks `git-commit` and `pr-create` only set the wording. */
export declare function readPublishing(hooks: Field): Publishing;
