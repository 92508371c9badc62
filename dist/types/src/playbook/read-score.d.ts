import type { Score } from './model.js';
import type { Field } from './yaml-field.js';
/** Reads a task's `baton.score`. */
export declare function readScore(field: Field): Score | undefined;
