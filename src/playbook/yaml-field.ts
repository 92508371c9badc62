import type { z } from 'zod';
import type { Findings } from './diagnostics.js';
import type { Location } from './model.js';
import { isClosed, keysOf, type Mapping } from './yaml-schema.js';
import {
  CORRECT_IT,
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

export type Path = (string | number)[];

export interface YamlSource {
  findings: Findings;
  locate(path: Path): Location;
}

/** Keys that are accepted but have no effect in Baton, each with the hint for its warning. */
export type IgnoredKeys = Record<string, string>;

const REMOVE_IT = 'You can remove it.';

/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other problems.
 */
export class Field {
  readonly value: unknown;
  readonly #path: Path;
  readonly #source: YamlSource;

  constructor(value: unknown, source: YamlSource, path: Path = []) {
    this.value = value ?? undefined;
    this.#source = source;
    this.#path = path;
  }

  get name(): string {
    const parts = this.#path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
    return parts.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : 'The file';
  }

  get location(): Location {
    return this.#source.locate(this.#path);
  }

  get isSet(): boolean {
    return this.value !== undefined;
  }

  get isMap(): boolean {
    return isMapping(this.value);
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  error(message: string, hint: string): undefined {
    this.#source.findings.error(this.location, message, hint);
  }

  warn(message: string, hint: string): undefined {
    this.#source.findings.warn(this.location, message, hint);
  }

  /** The value of `key`, or if that is not set, of the first of its other spellings that is. */
  get(key: string, ...spellings: string[]): Field {
    const map = isMapping(this.value) ? this.value : {};
    const own = (name: string): unknown => (Object.hasOwn(map, name) ? map[name] : undefined);
    const found = [key, ...spellings].find((name) => (own(name) ?? undefined) !== undefined) ?? key;
    return new Field(own(found), this.#source, [...this.#path, found]);
  }

  entries(): [string, Field][] {
    if (isMapping(this.value)) return Object.keys(this.value).map((key) => [key, this.get(key)]);
    if (this.isSet) this.#report(notAMapping(this.value));
    return [];
  }

  /** A lone value counts as a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return this.isSet ? [this] : [];
    return this.value
      .map((item, index) => new Field(item, this.#source, [...this.#path, index]))
      .filter((item) => item.isSet);
  }

  text(): string | undefined {
    if (this.value === undefined || typeof this.value === 'string') return this.value;
    return this.#report(notText(this.value));
  }

  /** Text that must be there, and not blank. */
  requiredText(hint: string): string | undefined {
    if (this.isSet && typeof this.value !== 'string') return this.text();
    return this.text()?.trim() || this.error(`${this.name} is missing.`, hint);
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text()?.trim() || []);
  }

  flag(): boolean | undefined {
    return this.#scalar(FLAG);
  }

  integer(least: number): number | undefined {
    return this.#scalar(integerFrom(least));
  }

  number(): number | undefined {
    return this.#scalar(NUMBER);
  }

  duration(): number | undefined {
    return this.#scalar(DURATION);
  }

  oneOf<const Choice extends string>(...choices: Choice[]): Choice | undefined {
    return this.#scalar(oneOf(choices));
  }

  /** Reports a value that is not a mapping, and every key in it that will have no effect. */
  expectKeys(keys: string[] | Mapping, ignored: IgnoredKeys = {}, unknown: 'warn' | 'error' = 'warn'): void {
    const known = Array.isArray(keys) ? keys : keysOf(keys);
    const level = !Array.isArray(keys) && isClosed(keys) ? 'error' : unknown;
    for (const [key, field] of this.entries()) {
      if (Object.hasOwn(ignored, key)) field.warn(`${field.name} has no effect.`, ignored[key] ?? REMOVE_IT);
      else if (!known.includes(key)) field.#report(unknownKey(key, known), level);
    }
  }

  /** Reads a whole mapping with a schema, and reports each of zod's issues at its own line. */
  parse<Value>(schema: z.ZodType<Value>): Value | undefined {
    const { data, error } = schema.safeParse(this.value ?? {});
    for (const issue of error?.issues ?? []) this.#reportIssue(issue);
    return data;
  }

  #reportIssue(issue: z.core.$ZodIssue): void {
    const field = issue.path.reduce<Field>((parent, part) => parent.#child(part), this);
    if (issue.code === 'invalid_union') {
      for (const inner of issue.errors.at(field.isMap ? -1 : 0) ?? []) field.#reportIssue(inner);
    } else {
      const problem = 'params' in issue ? (issue.params as ValueProblem) : undefined;
      field.#report(problem ?? { message: `is not valid: ${issue.message}.`, hint: CORRECT_IT });
    }
  }

  /** A short form, such as a lone value in place of a list, has no children, so their problems are reported on it. */
  #child(part: PropertyKey): Field {
    if (typeof part === 'string') return this.isMap ? this.get(part) : this;
    const index = Number(part);
    return Array.isArray(this.value) ? new Field(this.value[index], this.#source, [...this.#path, index]) : this;
  }

  #scalar<Value>(type: ScalarType<Value>): Value | undefined {
    return this.isSet ? readScalar(type, this.value, (problem) => this.#report(problem)) : undefined;
  }

  #report({ message, hint }: ValueProblem, level: 'warn' | 'error' = 'error'): undefined {
    return this[level](`${this.name} ${message}`, hint);
  }
}

export function ignoredKeys(...keys: string[]): IgnoredKeys {
  return Object.fromEntries(keys.map((key) => [key, REMOVE_IT]));
}
