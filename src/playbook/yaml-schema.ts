import { z } from 'zod';
import {
  AMOUNT,
  DURATION,
  FLAG,
  integerFrom,
  isMapping,
  NUMBER,
  notAMapping,
  notText,
  oneOf,
  readScalar,
  type ScalarType,
  unknownKey,
  type ValueProblem,
} from './yaml-values.js';

// zod types for YAML that people write. Each is a pipe from the written form to a plain value, so `z.output(schema)`
// describes the value alone. The first argument is the description that editors show.

export type Shape = Record<string, z.ZodType>;
export type Mapping<Keys extends Shape = Shape> = z.ZodPreprocess<z.ZodObject<Keys, z.core.$ZodObjectConfig>>;

export function text(description: string): z.ZodType<string> {
  return z
    .preprocess(
      (written, context) => (typeof written === 'string' ? written : report(context, notText(written))),
      z.string(),
    )
    .meta({ description, type: ['string', 'number', 'boolean', 'null'] });
}

export function flag(description: string): z.ZodType<boolean> {
  return scalar(FLAG, z.boolean()).describe(description);
}

export function number(description: string, least: number): z.ZodType<number> {
  return scalar(NUMBER, z.number().min(least)).describe(description);
}

export function integer(description: string, least = 1): z.ZodType<number> {
  return scalar(integerFrom(least), z.int().min(least)).describe(description);
}

export function amount(description: string): z.ZodType<number> {
  return scalar(AMOUNT, z.number().min(0)).meta({ description, type: ['string', 'number', 'null'] });
}

export function duration(description: string): z.ZodType<number> {
  return scalar(DURATION, z.custom<number>()).meta({
    description: `${description} Such as 90s or 1h30m, or milliseconds.`,
    type: ['string', 'integer'],
  });
}

export function choice<const Choice extends string>(description: string, ...choices: Choice[]): z.ZodType<Choice> {
  return scalar(oneOf(choices), z.enum(choices)).describe(description);
}

/** Short forms first, and the mapping last: `Field.parse` relies on that order to report the right form's problems. */
export function either<Value>(description: string, ...forms: z.ZodType<Value>[]): z.ZodType<Value> {
  return z.union(forms).describe(description);
}

const TRIMMED_TEXT = convert(text(''), (written) => written.trim());

/** A lone value counts as a list of one. Empty items are dropped last, so that problems keep their index. */
export function list<Item = string>(description: string, item?: z.ZodType<Item>): z.ZodType<Item[]> {
  const each = item ?? (TRIMMED_TEXT as z.ZodType as z.ZodType<Item>);
  return z
    .preprocess((written) => [written].flat().map((value) => value ?? undefined), z.array(each.optional()))
    .transform((items) => items.filter((value) => value !== undefined && value !== ''))
    .pipe(z.array(z.output(each)) as z.ZodType<Item[], (Item | undefined)[]>)
    .describe(description);
}

/** A mapping whose keys the author chooses. */
export function byName<Value>(description: string, value?: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  return z
    .preprocess(
      (written, context) => (isMapping(written) ? { ...written } : report(context, notAMapping(written))),
      z.record(z.string(), value ?? z.any()),
    )
    .meta({ description, type: ['object', 'null'] });
}

/** A mapping in which an unknown key is an error. A key with no value counts as absent. */
export function closed<Keys extends Shape>(description: string, shape: Keys): Mapping<Keys> {
  const known = Object.keys(shape);
  const knownEntries = (written: unknown, context: z.RefinementCtx): unknown => {
    if (!isMapping(written)) return report(context, notAMapping(written));
    for (const key of Object.keys(written).filter((each) => !known.includes(each))) {
      // Unlike a custom issue, this code lets zod go on to the other keys.
      context.addIssue({ code: 'unrecognized_keys', keys: [key], path: [key], params: unknownKey(key, known) });
    }
    return Object.fromEntries(Object.entries(written).filter(([key, value]) => known.includes(key) && value !== null));
  };
  return z.preprocess(knownEntries, z.strictObject(shape)).describe(description);
}

/** A mapping in which an unknown key is only a warning, which `Field.expectKeys` gives. */
export function mapping<Keys extends Shape>(description: string, shape: Keys): Mapping<Keys> {
  return z.preprocess((written) => written, z.object(shape)).describe(description);
}

export function keysOf(schema: Mapping): string[] {
  return Object.keys(schema.out.shape);
}

export function isClosed(schema: Mapping): boolean {
  return schema.out.def.catchall instanceof z.ZodNever;
}

/** Changes a value once, as it is read. `z.output(schema)` does not change it again. */
export function convert<Value>(schema: z.ZodType<Value>, change: (value: Value) => Value): z.ZodType<Value> {
  return schema.transform((value): unknown => change(value)).pipe(z.output(schema) as z.ZodType<Value>);
}

/** Records a problem from inside a `z.preprocess`. */
export function report(context: z.RefinementCtx, problem: ValueProblem): undefined {
  context.addIssue({ code: 'custom', params: problem });
}

/** The JSON Schema of a file as it is written. It requires no key, because editors check unfinished files. */
export function toEditorSchema(schema: z.ZodType): object {
  const generated = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', unrepresentable: 'any' });
  return JSON.parse(JSON.stringify(generated), (key, node) => {
    if (key === 'required' && Array.isArray(node)) return undefined;
    if (key === 'propertyNames' || node === '' || node === Number.MAX_SAFE_INTEGER) return undefined;
    if (node?.type !== 'array') return node;
    return { description: node.description, anyOf: [{ type: ['array', 'null'], items: node.items }, node.items] };
  });
}

function scalar<Value>(type: ScalarType<Value>, value: z.ZodType<Value>): z.ZodType<Value> {
  return z.preprocess((written, context) => readScalar(type, written, (problem) => report(context, problem)), value);
}
