import type { Verify } from './model.js';
import type { Field } from './yaml-field.js';
/** `baton.verify`: true or false, a list of criteria, or a mapping with `criteria` and the verifier's `ai`. */
export declare function readVerify(field: Field, body: string, byDefault: boolean): Verify | undefined;
/** Adds a task's checks of type `ai`. The scale is the smallest of 1, 10 and 100 that holds the threshold. */
export declare function withRubrics(verify: Verify | undefined, checks: Field): Verify | undefined;
