import { z } from 'zod';
import { type ValueProblem } from './yaml-values.js';
export type Shape = Record<string, z.ZodType>;
export type Mapping<Keys extends Shape = Shape> = z.ZodPreprocess<z.ZodObject<Keys, z.core.$ZodObjectConfig>>;
export declare function text(description: string): z.ZodType<string>;
export declare function flag(description: string): z.ZodType<boolean>;
export declare function number(description: string, least: number): z.ZodType<number>;
export declare function integer(description: string, least?: 0 | 1): z.ZodType<number>;
export declare function amount(description: string): z.ZodType<number>;
export declare function duration(description: string): z.ZodType<number>;
export declare function choice<const Choice extends string>(description: string, ...choices: Choice[]): z.ZodType<Choice>;
/** Short forms first, and the mapping last: `Field.parse` relies on that order to report the right form's problems. */
export declare function either<Value>(description: string, ...forms: z.ZodType<Value>[]): z.ZodType<Value>;
/** A list of trimmed texts, unless `item` is given. A lone value counts as a list of one. */
export declare function list<Item = string>(description: string, item?: z.ZodType<Item>): z.ZodType<Item[]>;
/** A mapping whose keys the author chooses. */
export declare function byName<Value>(description: string, value?: z.ZodType<Value>): z.ZodType<Record<string, Value>>;
/** A mapping in which an unknown key is an error. A key with no value counts as absent. */
export declare function closed<Keys extends Shape>(description: string, shape: Keys): Mapping<Keys>;
/** A mapping in which an unknown key is only a warning, which `Field.expectKeys` gives. */
export declare function mapping<Keys extends Shape>(description: string, shape: Keys): Mapping<Keys>;
export declare function keysOf(schema: Mapping): string[];
export declare function isClosed(schema: Mapping): boolean;
/** Changes a value once, as it is read. `valueSchema` does not change it again. */
export declare function convert<Value>(schema: z.ZodType<Value>, change: (value: Value) => Value): z.ZodType<Value>;
/**
 * The schema of a value that has already been read. `z.output` does the same, but is slow because it copies the whole
 * tree. This stops at the end of each pipe, so a `closed` mapping must be piped into a plain object first.
 */
export declare function valueSchema<Value>(schema: z.ZodType<Value>): z.ZodType<Value>;
/** Records a problem from inside a `z.preprocess`. */
export declare function report(context: z.RefinementCtx, problem: ValueProblem): undefined;
/** The JSON Schema of a file as it is written. It requires no key, because editors check unfinished files. */
export declare function toEditorSchema(schema: z.ZodType): object;
