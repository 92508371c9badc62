import type { Check } from './model.js';
import { type Field } from './yaml-field.js';
/** Reads `checks`, or its older name `tests`. A check that cannot run is an error, since dropping it could pass bad work. */
export declare function readChecks(owner: Field, hasJudge?: boolean): Check[];
/** A loop's condition may also be a bare command. */
export declare function readCondition(item: Field, id: string): Check | undefined;
