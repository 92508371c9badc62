import type { Json } from '../ci-job.js';

/** What stood inside `${{ }}`. The parser turns text with expressions in it into one call of `format`. */
export class Expression {
  constructor(readonly source: string) {}
}

export type Template = null | boolean | number | string | Expression | Template[] | TemplateMap;
export type TemplateMap = { [key: string]: Template | undefined };

interface Hints {
  /** The secret that it is or holds. */
  secret?: string;
  /** Text that stands for it in a recipe, with a `RUN_TIME_VALUE` for each part that the replay fills in. */
  text?: string;
  /** What conditions take it to be. This never goes into a command. */
  assumed?: Json;
  /** Looks up a property, for a context that is partly known. */
  member?: (key: string) => Value | undefined;
  /** How a name with this value in it is written. */
  shown?: string;
}

/** A value that the workflow's files do not give. */
export class Unknown {
  constructor(
    /** The expression that it comes from, such as `github.head_ref`. */
    readonly source: string,
    readonly hints: Hints = {},
  ) {}

  /** Completes a sentence about the step that uses the value. */
  get why(): string {
    const { secret } = this.hints;
    return secret ? `needs the secret ${secret}` : `needs ${this.source}, which the workflow's file does not give`;
  }
}

export type Value = null | boolean | number | string | Unknown | Value[] | ValueMap;
export type ValueMap = { [key: string]: Value };

export function isMap<Item>(value: Item): value is Extract<Item, Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function mapOf(template: Template | undefined): TemplateMap {
  return isMap(template) ? template : {};
}

export function unknownsIn(value: Value): Unknown[] {
  if (value instanceof Unknown) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(unknownsIn) : [];
}

export function isKnown(value: Value): value is Json {
  return unknownsIn(value).length === 0;
}

/** The value as a step would get it, or what stops that. */
export function textOf(value: Value): string | Unknown {
  if (value instanceof Unknown) return value.hints.text ?? value;
  if (typeof value !== 'object') return String(value);
  return value === null ? '' : (unknownsIn(value)[0] ?? new Unknown('a list or mapping as text'));
}

export function shownText(value: Value): string {
  if (value instanceof Unknown) return value.hints.shown ?? `\${{ ${value.source} }}`;
  return typeof value === 'object' ? '' : String(value);
}

/** A variable that has its value only when the recipe is replayed. */
export function variable(name: string, source = `env.${name}`): Unknown {
  return new Unknown(source, { text: `\${{ env.${name} }}` });
}

/** Contexts and inputs ignore case. */
export function lookUp<Item>(map: Record<string, Item>, key: string): Item | undefined {
  return Object.entries(map).findLast(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
}
