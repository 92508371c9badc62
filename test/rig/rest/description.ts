import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import type { Payload } from '../host.js';

/** One of GitHub's OpenAPI descriptions. It is read at first use, and only the schemas in use are compiled. */
class Description {
  #document: Payload | undefined;
  readonly #ajv = addFormats(new Ajv({ strict: false, logger: false, validateSchema: false, inlineRefs: false }));
  readonly #validators = new Map<object, ValidateFunction>();
  readonly #added = new Set<string>();

  constructor(private readonly packageName: string) {
    // GitHub's own addresses for bots have brackets, which the format forbids.
    this.#ajv.addFormat('email', true);
  }

  get document(): Payload {
    // The package's index would load the description of every edition.
    const file = `${this.packageName}/generated/api.github.com.json`;
    this.#document ??= JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), 'utf8')) as Payload;
    return this.#document;
  }

  resolve(node: Payload): Payload {
    const keys: string[] | undefined = node.$ref?.split('/').slice(1);
    return keys ? keys.reduce((parent, key) => parent[key], this.document) : node;
  }

  /** Each message starts with the name. */
  violations(name: string, schema: Payload, value: unknown): string[] {
    const validate = this.#validators.get(schema) ?? this.#ajv.compile(this.#toJsonSchema(schema));
    this.#validators.set(schema, validate);
    if (validate(value)) return [];
    return (validate.errors ?? []).map(({ instancePath, message }) => `${name}${instancePath} ${message}`);
  }

  #toJsonSchema({ nullable, discriminator: _, ...schema }: Payload): Payload {
    const convert = (part: Payload) => this.#toJsonSchema(part);
    if (schema.$ref) schema.$ref = this.#add(schema.$ref);
    for (const key of ['items', 'additionalProperties', 'not']) {
      if (typeof schema[key] === 'object') schema[key] = convert(schema[key]);
    }
    for (const key of ['allOf', 'anyOf', 'oneOf']) schema[key] &&= schema[key].map(convert);
    schema.properties &&= Object.fromEntries(
      Object.entries<Payload>(schema.properties).map(([name, part]) => [name, convert(part)]),
    );
    return nullable ? { if: { type: 'null' }, else: schema } : schema;
  }

  #add($ref: string): string {
    const id = $ref.split('/').at(-1) as string;
    if (!this.#added.has(id)) {
      this.#added.add(id);
      this.#ajv.addSchema(this.#toJsonSchema(this.resolve({ $ref })), id);
    }
    return id;
  }
}

export const restDescription = new Description('@octokit/openapi');
export const webhookDescription = new Description('@octokit/openapi-webhooks');
