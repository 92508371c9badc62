import type { Field } from './field.js';
import type { Score } from './model.js';
/** `baton.score` */
export declare function readScore(field: Field): Score | undefined;
