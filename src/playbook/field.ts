import { parseDuration } from '../support/duration.js';
import { didYouMean } from '../support/suggest.js';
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

const REMOVE_IT = 'You can remove it.';

/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other faults.
 */
export class Field {
  readonly value: unknown;
  readonly #path: Path;
  readonly #origin: Origin;

  constructor(value: unknown, origin: Origin, path: Path = []) {
    this.value = value ?? undefined;
    this.#origin = origin;
    this.#path = path;
  }

  get name(): string {
    const parts = this.#path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
    return parts.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : 'The file';
  }

  get location(): Location {
    return this.#origin.locate(this.#path);
  }

  get isSet(): boolean {
    return this.value !== undefined;
  }

  get isMap(): boolean {
    return isMap(this.value);
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  error(message: string, hint: string): undefined {
    this.#origin.findings.error(this.location, message, hint);
  }

  warn(message: string, hint: string): undefined {
    this.#origin.findings.warn(this.location, message, hint);
  }

  /** The first of these keys that is set. Later ones are other spellings of the first. */
  get(key: string, ...spellings: string[]): Field {
    const map = isMap(this.value) ? this.value : {};
    const own = (name: string): unknown => (Object.hasOwn(map, name) ? map[name] : undefined);
    const found = [key, ...spellings].find((name) => (own(name) ?? undefined) !== undefined) ?? key;
    return new Field(own(found), this.#origin, [...this.#path, found]);
  }

  entries(): [string, Field][] {
    if (isMap(this.value)) return Object.keys(this.value).map((key) => [key, this.get(key)]);
    if (this.isSet) this.#mustBe('a mapping', 'Write it as "key: value" lines.');
    return [];
  }

  /** A lone value counts as a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return this.isSet ? [this] : [];
    return this.value
      .map((item, index) => new Field(item, this.#origin, [...this.#path, index]))
      .filter((item) => item.isSet);
  }

  text(): string | undefined {
    if (this.value === undefined || typeof this.value === 'string') return this.value;
    return this.#mustBe('text', 'Put it in quotes.');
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
    return this.#read('true or false', (text) => FLAGS.get(text.toLowerCase()));
  }

  integer(least: number): number | undefined {
    const parse = (text: string): number => (/^\d[\d_]{0,14}$/.test(text) ? Number(text.replaceAll('_', '')) : -1);
    return this.#read(`a whole number from ${least} up`, (text) => (parse(text) >= least ? parse(text) : undefined));
  }

  /** A number such as `2.5`, `$20` or `1,000,000`. */
  amount(): number | undefined {
    const parse = (text: string): number | undefined =>
      /^\$?(?:\d{1,3}(?:,\d{3})+|[\d_]+)(?:\.\d+)?(?:e-?\d+)?$/.test(text)
        ? Number(text.replace(/[$,_]/g, ''))
        : undefined;
    return this.#read('a number from 0 up', parse);
  }

  /** Any number, such as `-2.5` or `90%`. */
  number(): number | undefined {
    const parse = (text: string): number => (text ? Number(text.replace(/%$|_/g, '')) : Number.NaN);
    return this.#read('a number', (text) => (Number.isFinite(parse(text)) ? parse(text) : undefined));
  }

  duration(): number | undefined {
    return this.#read('a duration such as 90s, 30m or 1h30m, or a number of milliseconds', parseDuration);
  }

  oneOf<const Choice extends string>(...choices: Choice[]): Choice | undefined {
    const find = (text: string): Choice | undefined => choices.find((choice) => choice === text.toLowerCase());
    return this.#read(`one of ${choices.join(', ')}`, find, choices);
  }

  /** Reports a value that is no mapping, and every key of it that will have no effect. */
  expectKeys(keys: string[] | Mapping, idle: IdleKeys = {}, unknown: 'warn' | 'error' = 'warn'): void {
    const known = Array.isArray(keys) ? keys : Object.keys(keys.properties);
    const level = !Array.isArray(keys) && keys.additionalProperties === false ? 'error' : unknown;
    for (const [key, field] of this.entries()) {
      if (Object.hasOwn(idle, key)) field.warn(`${field.name} has no effect.`, idle[key] ?? REMOVE_IT);
      else if (!known.includes(key)) {
        field[level](`${field.name} is not a known key.`, didYouMean(key, known, `The keys are: ${known.join(', ')}.`));
      }
    }
  }

  #read<Value>(
    expected: string,
    parse: (text: string) => Value | undefined,
    choices: string[] = [],
  ): Value | undefined {
    if (!this.isSet) return undefined;
    const text = typeof this.value === 'string' ? this.value.trim() : '';
    return parse(text) ?? this.#mustBe(expected, didYouMean(text, choices, 'Correct it, or leave it out.'));
  }

  #mustBe(expected: string, hint: string): undefined {
    const found = this.isList ? 'a list' : this.isMap ? 'a mapping' : JSON.stringify(String(this.value).slice(0, 60));
    return this.error(`${this.name} must be ${expected}, not ${found}.`, hint);
  }
}

export function idleKeys(...keys: string[]): IdleKeys {
  return Object.fromEntries(keys.map((key) => [key, REMOVE_IT]));
}

const FLAGS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
