import { type Field } from './field.js';
import type { Check } from './model.js';
/** The checks under `checks`, or its older spelling. A check that cannot run is an error: dropping it would pass more. */
export declare function readChecks(owner: Field, hasJudge?: boolean): Check[];
/** A loop's condition may also be a bare command. */
export declare function readCondition(item: Field, id: string): Check | undefined;
