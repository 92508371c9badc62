/** Just enough to write JSON Schemas with. The readers take any scalar as text, and a lone value as a list of one. */

export type Schema = Record<string, unknown>;

export interface Mapping<Key extends string = string> extends Schema {
  properties: Record<Key, Schema>;
}

export function text(description: string): Schema {
  return { description, type: ['string', 'number', 'boolean', 'null'] };
}

export function flag(description: string): Schema {
  return { description, type: 'boolean' };
}

export function number(description: string, minimum?: number): Schema {
  return { description, type: 'number', minimum };
}

export function integer(description: string, minimum = 1): Schema {
  return { description, type: 'integer', minimum };
}

export function duration(description: string): Schema {
  return { description: `${description} Such as 90s or 1h30m, or milliseconds.`, type: ['string', 'integer'] };
}

export function choice(description: string, ...values: string[]): Schema {
  return { description, enum: values };
}

export function either(description: string, ...schemas: Schema[]): Schema {
  return { description, anyOf: schemas };
}

export function list(description: string, item: Schema = text('')): Schema {
  return either(description, { type: ['array', 'null'], items: item }, item);
}

export function byName(description: string, value: Schema = {}): Schema {
  return { description, type: ['object', 'null'], additionalProperties: value };
}

/** Other keys are allowed, as the readers only warn of them. */
export function mapping<Key extends string>(description: string, properties: Record<Key, Schema>): Mapping<Key> {
  return { description, type: 'object', properties };
}

export function closed<Key extends string>(description: string, properties: Record<Key, Schema>): Mapping<Key> {
  return { ...mapping(description, properties), additionalProperties: false };
}
