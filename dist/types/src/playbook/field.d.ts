import type { Findings } from './diagnostics.js';
import type { Location } from './model.js';
import type { Mapping } from './schema-parts.js';
export type Path = (string | number)[];
export interface Origin {
    findings: Findings;
    locate(path: Path): Location;
}
/** Keys that are known but do nothing here, each with what to do instead. */
export type IdleKeys = Record<string, string>;
/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other faults.
 */
export declare class Field {
    #private;
    readonly value: unknown;
    constructor(value: unknown, origin: Origin, path?: Path);
    get name(): string;
    get location(): Location;
    get isSet(): boolean;
    get isMap(): boolean;
    get isList(): boolean;
    error(message: string, hint: string): undefined;
    warn(message: string, hint: string): undefined;
    /** The first of these keys that is set. Later ones are other spellings of the first. */
    get(key: string, ...spellings: string[]): Field;
    entries(): [string, Field][];
    /** A lone value counts as a list of one. */
    items(): Field[];
    text(): string | undefined;
    /** Text that must be there, and not blank. */
    requiredText(hint: string): string | undefined;
    texts(): string[];
    flag(): boolean | undefined;
    integer(least: number): number | undefined;
    /** A number such as `2.5`, `$20` or `1,000,000`. */
    amount(): number | undefined;
    /** Any number, such as `-2.5` or `90%`. */
    number(): number | undefined;
    duration(): number | undefined;
    oneOf<const Choice extends string>(...choices: Choice[]): Choice | undefined;
    /** Reports a value that is no mapping, and every key of it that will have no effect. */
    expectKeys(keys: string[] | Mapping, idle?: IdleKeys, unknown?: 'warn' | 'error'): void;
}
export declare function idleKeys(...keys: string[]): IdleKeys;
