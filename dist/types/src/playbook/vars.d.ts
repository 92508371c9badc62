import type { Vars } from './model.js';
import type { Field } from './yaml-field.js';
/** Merges vars. A later layer overrides an earlier one, even if it spells the name differently. */
export declare function mergeVars(...layers: Vars[]): Vars;
export declare function lookUp(vars: Vars, name: string): string | undefined;
/** A mapping's values as text. Lists and mappings become JSON, and empty values are left out. */
export declare function readVars(field: Field): Vars;
export declare function asVars(entries: [string, Field][]): Vars;
