import type { Payload } from '../host.js';
import type { Strings } from '../types.js';
import { restDescription as description } from './description.js';

export interface Operation {
  id: string;
  method: string;
  pattern: RegExp;
  /** The length of the path without its parameters. Where two paths match, the longer one is meant. */
  specificity: number;
  parameters: Payload[];
  definition: Payload;
}

let operations: Operation[] | undefined;

/** The operation of GitHub's description that a request is for, with the parameters in its path. */
export function findOperation(method: string, path: string): { operation: Operation; params: Strings } | undefined {
  operations ??= readOperations();
  const operation = operations.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (!operation) return undefined;
  const groups = Object.entries(operation.pattern.exec(path)?.groups ?? {});
  return {
    operation,
    params: Object.fromEntries(groups.map(([name, text]) => [name, decodeURIComponent(text ?? '')])),
  };
}

function readOperations(): Operation[] {
  const all = Object.entries<Payload>(description.document.paths).flatMap(([path, methods]) =>
    Object.entries<Payload>(methods).map(([method, definition]) => {
      const parameters = (definition.parameters ?? []).map((parameter: Payload) => description.resolve(parameter));
      const pattern = patternOf(path, parameters);
      const specificity = path.replace(/\{.*?\}/g, '').length;
      return { id: definition.operationId, method: method.toUpperCase(), pattern, specificity, parameters, definition };
    }),
  );
  return all.sort((one, other) => other.specificity - one.specificity);
}

function patternOf(path: string, parameters: Payload[]): RegExp {
  const source = path.replaceAll('.', '\\.').replace(/\{(.*?)\}/g, (_, name: string) => {
    const mayHaveSlashes =
      /^(base|head)$/.test(name) || parameters.some((p) => p.name === name && p['x-multi-segment']);
    return `(?<${name.replaceAll('-', '_')}>${mayHaveSlashes ? '.*' : '[^/]+'})`;
  });
  // The root folder has no path.
  return new RegExp(`^${source.replace('/contents/(?<path>.*)', '/contents(?:/(?<path>.*))?')}$`);
}

/** Also counts the names that GitHub would ignore in silence, since they are mistakes. */
export function requestViolations(operation: Operation, params: Strings, query: Strings, body?: Payload): string[] {
  const { parameters, definition } = operation;
  const isDeclared = (name: string) => parameters.some((p) => p.in === 'query' && p.name === name);
  const violations = Object.keys(query).flatMap((name) => (isDeclared(name) ? [] : `${name} is no parameter`));
  for (const { name, in: place, required, schema } of parameters) {
    const text = (place === 'path' ? params : query)[name];
    if (text !== undefined) violations.push(...description.violations(name, schema, typed(text, schema)));
    else if (required) violations.push(`${name} is missing`);
  }
  const schema = definition.requestBody?.content['application/json']?.schema;
  if (body === undefined) return definition.requestBody?.required ? [...violations, 'the body is missing'] : violations;
  const known = schema ? (description.resolve(schema).properties ?? body) : {};
  const unknown = Object.keys(body).flatMap((name) => (name in known ? [] : `body/${name} is no property`));
  return [...violations, ...unknown, ...(schema ? description.violations('body', schema, body) : [])];
}

/** The description leaves out most errors that an operation can give, so only a success has to be listed. */
export function responseViolations({ definition }: Operation, status: number, body: unknown): string[] {
  const response = definition.responses[status];
  if (!response) return status < 400 ? [`the status ${status} is not listed`] : [];
  const schema = description.resolve(response).content?.['application/json']?.schema;
  return schema ? description.violations('response', schema, body) : [];
}

function typed(text: string, schema: Payload): unknown {
  const { type, format } = description.resolve(schema);
  // The filter `created` is described as a time, but takes a comparison too.
  if (format === 'date-time') return text.replace(/^[<>]=?/, '');
  if (type === 'integer' && /^\d+$/.test(text)) return Number(text);
  return type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}
