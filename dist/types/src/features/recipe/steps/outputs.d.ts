import { Unknown, type ValueMap } from '../workflow/values.js';
import type { Draft } from './job-scope.js';
/** A recipe's steps have no ids, so an output travels to later steps as a variable. `key` is unique to the step. */
export declare function outputsOf(source: string, step: Draft | undefined, inputs: ValueMap, key: string): Unknown;
export declare function usedOutputs({ outputs }: Draft, users: unknown): [output: string, variable: string][];
/** Makes a step export the outputs that `users` have in their text. */
export declare function withOutputs(step: Draft, users: unknown): Draft;
