import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Request {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** The named groups of the route's path. */
  params: Record<string, string | undefined>;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

export interface Route {
  method: string;
  path: RegExp;
  handle(request: Request): Reply | Promise<Reply>;
}

export interface Server {
  origin: string;
  serve(routes: Route[]): void;
  close(): Promise<void>;
}

export function json(status: number, body: unknown, headers: Record<string, string> = {}): Reply {
  return { status, headers: { 'content-type': 'application/json', ...headers }, body: toJson(body) };
}

/** Writes a bigint as a plain number with all its digits. */
export function toJson(value: unknown): string {
  const marked = JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? { $digits: String(part) } : part));
  return marked.replace(/\{"\$digits":"(\d+)"\}/g, '$1');
}

/** Thrown by a route to turn a request down. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** A 422 whose reason is in the list of `errors`. */
export class Invalid extends Refusal {
  constructor(reason: string) {
    super(422, reason);
  }
}

export function found<Item>(item: Item | undefined): Item {
  if (item === undefined) throw new Refusal(404, 'Not Found');
  return item;
}

/** Baton caches by a repository's URL, and tests share a process, so no two servers may have had the same port. */
const usedPorts = new Set<number>();

export async function listen(): Promise<Server> {
  const routes: Route[] = [];
  const server = createServer(async (incoming, response) => {
    const { status, headers, body } = await dispatch(routes, incoming).catch(errorReply);
    // The artifact client leaves a failed download unread, and an open connection would keep its job alive for minutes.
    if (status >= 500) response.shouldKeepAlive = false;
    response.writeHead(status, headers).end(body);
  });
  // On a busy machine, closing idle connections would race with a client that reuses one.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  if (usedPorts.has(port)) return listen().finally(() => server.close());
  usedPorts.add(port);
  return {
    origin: `http://127.0.0.1:${port}`,
    serve: (more) => void routes.push(...more),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function dispatch(routes: Route[], incoming: IncomingMessage): Promise<Reply> {
  const { method = 'GET', headers } = incoming;
  const url = new URL(incoming.url ?? '/', `http://${headers.host}`);
  const body = await buffer(incoming);
  for (const route of routes) {
    const match = route.method === method && route.path.exec(url.pathname);
    if (match) return route.handle({ method, url, headers, body, params: match.groups ?? {} });
  }
  // Not 404, which a client could take for an answer.
  throw new Refusal(501, `The rig does not support ${method} ${url.pathname}`);
}

/** REST clients read `message`, and Twirp clients read `msg`. */
function errorReply(error: unknown): Reply {
  const { status, message, headers } = error instanceof Refusal ? error : new Refusal(500, String(error));
  return json(status, { message, msg: message }, headers);
}
