import type { Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import type { Request } from '../server/http.js';
import type { Grant } from '../server/tokens.js';
import type { Strings } from '../types.js';

export interface Call {
  host: Host;
  request: Request;
  grant: Grant;
  /** These three have passed the check against GitHub's description. */
  params: Payload;
  query: Partial<Strings>;
  body: Payload;
}

export interface Answer {
  status: number;
  headers?: Strings;
  /** JSON, unless it is a buffer. */
  body?: unknown;
}

export interface Endpoint {
  /** Any one of these permissions will do. `app` is the App's own JWT. */
  needs: `${string}:${'read' | 'write'}`[] | 'app';
  handle(call: Call): Answer;
}

/** By the `operationId` of GitHub's description, which also gives the method and the path. */
export type Endpoints = Record<string, Endpoint>;

export const ok = (body: unknown): Answer => ({ status: 200, body });
export const created = (body: unknown): Answer => ({ status: 201, body });
export const noContent: Answer = { status: 204 };
export const redirect = (location: string): Answer => ({ status: 302, headers: { location } });

/** One page of a listing. With a `key`, the items are under it, beside `total_count`. */
export function page<Item>(call: Call, all: Item[], shape: (item: Item) => unknown, key?: string): Answer {
  const size = Math.min(Number(call.query.per_page) || 30, limits.restPageSize);
  const number = Number(call.query.page) || 1;
  const last = Math.ceil(all.length / size);
  const relations = {
    ...(number < last && { next: number + 1, last }),
    ...(number > 1 && { prev: number - 1, first: 1 }),
  };
  const links = Object.entries(relations).map(([relation, target]) => link(call, relation, 'page', target));
  const items = all.slice((number - 1) * size, number * size).map(shape);
  const headers: Strings = links.length > 0 ? { link: links.join(', ') } : {};
  return { status: 200, headers, body: key ? { total_count: all.length, [key]: items } : items };
}

export function link({ request }: Call, relation: string, parameter: string, value: unknown): string {
  const url = new URL(request.url);
  url.searchParams.set(parameter, String(value));
  return `<${url}>; rel="${relation}"`;
}

/** A filter that was not given lets everything through. */
export function fits(filter: string | undefined, ...values: unknown[]): boolean {
  return filter === undefined || values.map(String).includes(filter);
}
