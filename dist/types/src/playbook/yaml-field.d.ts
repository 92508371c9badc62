import type { z } from 'zod';
import type { Findings } from './diagnostics.js';
import type { Location } from './model.js';
import { type Mapping } from './yaml-schema.js';
export type Path = (string | number)[];
export interface YamlSource {
    findings: Findings;
    locate(path: Path): Location;
}
/** Keys that are accepted but have no effect in Baton, each with the hint for its warning. */
export type IgnoredKeys = Record<string, string>;
/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other problems.
 */
export declare class Field {
    #private;
    readonly value: unknown;
    constructor(value: unknown, source: YamlSource, path?: Path);
    get name(): string;
    get location(): Location;
    get isSet(): boolean;
    get isMap(): boolean;
    get isList(): boolean;
    error(message: string, hint: string): undefined;
    warn(message: string, hint: string): undefined;
    /** The value of `key`, or if that is not set, of the first of its other spellings that is. */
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
    number(): number | undefined;
    duration(): number | undefined;
    oneOf<const Choice extends string>(...choices: Choice[]): Choice | undefined;
    /** Reports a value that is not a mapping, and every key in it that will have no effect. */
    expectKeys(keys: string[] | Mapping, ignored?: IgnoredKeys, unknown?: 'warn' | 'error'): void;
    /** Reads a whole mapping with a schema, and reports each of zod's issues at its own line. */
    parse<Value>(schema: z.ZodType<Value>): Value | undefined;
}
export declare function ignoredKeys(...keys: string[]): IgnoredKeys;
