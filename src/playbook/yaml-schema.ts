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

// zod types for YAML that people write. Each is a pipe from the written form to a plain value.
// The first argument is the description that editors show.

export type Shape = Record<string, z.ZodType>;
export type Mapping<Keys extends Shape = Shape> = z.ZodPreprocess<z.ZodObject<Keys, z.core.$ZodObjectConfig>>;

// Every command builds these schemas as it starts, and zod types are slow to build. So the common ones are shared.
const TEXT = z
  .preprocess(
    (written, context) => (typeof written === 'string' ? written : report(context, notText(written))),
    z.string(),
  )
  .meta({ type: ['string', 'number', 'boolean', 'null'] });
const TEXT_LIST = listOf(convert(TEXT, (written) => written.trim()));
const BOOLEAN = scalar(FLAG, z.boolean());
const INTEGERS = { 0: scalar(integerFrom(0), z.int().min(0)), 1: scalar(integerFrom(1), z.int().min(1)) };
const QUANTITY = scalar(AMOUNT, z.number().min(0)).meta({ type: ['string', 'number', 'null'] });
const MILLISECONDS = scalar(DURATION, z.custom<number>()).meta({ type: ['string', 'integer'] });

export function text(description: string): z.ZodType<string> {
  return described(TEXT, description);
}

export function flag(description: string): z.ZodType<boolean> {
  return described(BOOLEAN, description);
}

export function number(description: string, least: number): z.ZodType<number> {
  return described(scalar(NUMBER, z.number().min(least)), description);
}

export function integer(description: string, least: 0 | 1 = 1): z.ZodType<number> {
  return described(INTEGERS[least], description);
}

export function amount(description: string): z.ZodType<number> {
  return described(QUANTITY, description);
}

export function duration(description: string): z.ZodType<number> {
  return described(MILLISECONDS, `${description} Such as 90s or 1h30m, or milliseconds.`);
}

export function choice<const Choice extends string>(description: string, ...choices: Choice[]): z.ZodType<Choice> {
  return described(scalar(oneOf(choices), z.enum(choices)), description);
}

/** Short forms first, and the mapping last: `Field.parse` relies on that order to report the right form's problems. */
export function either<Value>(description: string, ...forms: z.ZodType<Value>[]): z.ZodType<Value> {
  return described(z.union(forms), description);
}

/** A list of trimmed texts, unless `item` is given. A lone value counts as a list of one. */
export function list<Item = string>(description: string, item?: z.ZodType<Item>): z.ZodType<Item[]> {
  return described(item ? listOf(item) : (TEXT_LIST as z.ZodType as z.ZodType<Item[]>), description);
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
  return described(z.preprocess(knownEntries, z.strictObject(shape)), description);
}

/** A mapping in which an unknown key is only a warning, which `Field.expectKeys` gives. */
export function mapping<Keys extends Shape>(description: string, shape: Keys): Mapping<Keys> {
  return described(
    z.preprocess((written) => written, z.object(shape)),
    description,
  );
}

export function keysOf(schema: Mapping): string[] {
  return Object.keys(schema.out.shape);
}

export function isClosed(schema: Mapping): boolean {
  return schema.out.def.catchall instanceof z.ZodNever;
}

/** Changes a value once, as it is read. `valueSchema` does not change it again. */
export function convert<Value>(schema: z.ZodType<Value>, change: (value: Value) => Value): z.ZodType<Value> {
  return schema.transform((value): unknown => change(value)).pipe(valueSchema(schema));
}

/**
 * The schema of a value that has already been read. `z.output` does the same, but is slow because it copies the whole
 * tree. This stops at the end of each pipe, so a `closed` mapping must be piped into a plain object first.
 */
export function valueSchema<Value>(schema: z.ZodType<Value>): z.ZodType<Value> {
  const plain = (node: z.core.$ZodType): z.core.$ZodType => {
    const { def } = (node as z.core.$ZodTypes)._zod;
    if (def.type === 'pipe') return def.out instanceof z.ZodRecord ? z.output(def.out) : plain(def.out);
    if (def.type === 'optional') return z.optional(plain(def.innerType));
    if (def.type === 'default') return z._default(plain(def.innerType), () => def.defaultValue);
    return def.type === 'union' ? z.union(def.options.map(plain)) : node;
  };
  return plain(schema) as z.ZodType<Value>;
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

/** Empty items are dropped last, so that a problem keeps its item's index. */
function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .preprocess((written) => [written].flat().map((value) => value ?? undefined), z.array(item.optional()))
    .transform((items): unknown[] => items.filter((value) => value !== undefined && value !== ''))
    .pipe(z.array(valueSchema(item)));
}

function described<Schema extends z.ZodType>(schema: Schema, description: string): Schema {
  return description ? schema.describe(description) : schema;
}
