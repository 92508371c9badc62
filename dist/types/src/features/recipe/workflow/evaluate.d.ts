import { type Template, type Value, type ValueMap } from './values.js';
export declare function evaluate(template: Template | undefined, contexts: ValueMap): Value;
/** For `env` and `with`. */
export declare function evaluateMap(template: Template | undefined, contexts: ValueMap): ValueMap;
/** Decides an `if`, which needs no `${{ }}`. Absent if that cannot be done. */
export declare function decide(condition: Template | undefined, contexts: ValueMap): boolean | undefined;
export declare function truthOf(value: Value): boolean | undefined;
export declare function member(owner: Value, key: string): Value;
