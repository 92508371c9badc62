import type { Payload } from '../host.js';
import { type Delay, type Fault, Faults, type Hold, type Selection } from '../server/faults.js';
import { Invalid, json, Refusal, type Reply, type Request, type Route, toJson } from '../server/http.js';
import type { Site } from '../site.js';
import type { Strings } from '../types.js';
import { authenticate, authorize, hostOf } from './access.js';
import { appEndpoints } from './apps.js';
import { artifactEndpoints } from './artifacts.js';
import { checkEndpoints } from './checks.js';
import { commentEndpoints } from './comments.js';
import { contentEndpoints } from './contents.js';
import type { Answer, Endpoint, Endpoints } from './endpoint.js';
import { gitObjectEndpoints } from './git-objects.js';
import { graphqlEndpoint } from './graphql.js';
import { findOperation, type Operation, requestViolations, responseViolations } from './operations.js';
import { pullEndpoints } from './pulls.js';
import { RateLimiter } from './rate-limits.js';
import { refEndpoints } from './refs.js';
import { repositoryEndpoints } from './repository.js';
import { reviewEndpoints } from './reviews.js';
import { runEndpoints } from './runs.js';
import { statusEndpoints } from './statuses.js';

const endpoints: Endpoints = {
  ...appEndpoints,
  ...artifactEndpoints,
  ...checkEndpoints,
  ...commentEndpoints,
  ...contentEndpoints,
  ...gitObjectEndpoints,
  ...pullEndpoints,
  ...refEndpoints,
  ...repositoryEndpoints,
  ...reviewEndpoints,
  ...runEndpoints,
  ...statusEndpoints,
  graphql: graphqlEndpoint,
};

export interface LoggedRequest {
  /** The `operationId` in GitHub's description, or `graphql`. */
  operation: string;
  method: string;
  path: string;
  query: Strings;
  body?: Payload;
  /** The login behind the token. */
  actor?: string;
  /** Absent until it is answered. */
  status?: number;
}

/** The REST and GraphQL APIs, and a test's controls over them. */
export class Api {
  /** Oldest first. */
  readonly requests: LoggedRequest[] = [];
  readonly #faults = new Faults<LoggedRequest>();
  readonly #limiter: RateLimiter;

  constructor(private readonly site: Site) {
    this.#limiter = new RateLimiter(site);
  }

  calls(operation: string): LoggedRequest[] {
    return this.requests.filter((request) => request.operation === known(operation));
  }

  /** Makes an operation, or `*`, answer with an error. Returns a function that lifts the fault. */
  fail(operation: string, fault?: Fault<LoggedRequest>): () => void {
    return this.#faults.fail(known(operation), fault);
  }

  /** Makes an operation, or `*`, slow. */
  delay(operation: string, delay: Delay<LoggedRequest>): () => void {
    return this.#faults.delay(known(operation), delay);
  }

  /** Keeps the requests for an operation, or `*`, waiting. */
  hold(operation: string, selection?: Selection<LoggedRequest>): Hold<LoggedRequest> {
    return this.#faults.hold(known(operation), selection);
  }

  routes(): Route[] {
    const handle = (request: Request) => this.#serve(request);
    return ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => ({ method, path: /^\/api\//, handle }));
  }

  async #serve(request: Request): Promise<Reply> {
    const { method, url } = request;
    const path = url.pathname.slice('/api'.length);
    const { operation, params = {} } = findOperation(method, path) ?? {};
    const id = operation?.id ?? (`${method} ${path}` === 'POST /graphql' ? 'graphql' : 'unknown');
    const logged: LoggedRequest = { operation: id, method, path, query: Object.fromEntries(url.searchParams) };
    this.requests.push(logged);
    const answer = await this.#answer(request, logged, params, operation).catch((error) => {
      if (error instanceof Refusal) return refusalAnswer(error);
      this.site.problems.add(`${method} ${path}: ${error.stack}`);
      return refusalAnswer(new Refusal(501, error.message));
    });
    const { status, headers, body } = answer;
    logged.status = status;
    return body === undefined || Buffer.isBuffer(body) ? { status, headers, body } : json(status, body, headers);
  }

  async #answer(request: Request, logged: LoggedRequest, params: Strings, operation?: Operation): Promise<Answer> {
    const { site } = this;
    const endpoint: Endpoint | undefined = endpoints[logged.operation];
    if (!endpoint) throw new Error(`The rig does not support this request (${logged.operation})`);
    if (request.body.length > 0) logged.body = JSON.parse(request.body.toString()) ?? undefined;
    const { query, body } = logged;
    if (operation) this.#report(logged, 422, requestViolations(operation, params, query, body));

    const grant = authenticate(site, request, endpoint);
    logged.actor = grant.actor.login;
    const limitHeaders = endpoint.needs === 'app' ? {} : this.#limiter.charge(grant, request.method);
    const answer = await this.#faults.around(logged, () => {
      const handled = orRefusal(() => {
        const host = hostOf(site, grant, params);
        authorize(host, grant, endpoint);
        return endpoint.handle({ host, request, grant, params, query, body: body ?? {} });
      });
      if (operation && !Buffer.isBuffer(handled.body)) {
        const sent = JSON.parse(toJson(handled.body ?? null));
        this.#report(logged, 500, responseViolations(operation, handled.status, sent));
      }
      return handled;
    });
    return { ...answer, headers: { ...limitHeaders, ...answer.headers } };
  }

  /** The client may swallow the error, so the test is failed as well. */
  #report({ method, path }: LoggedRequest, status: number, violations: string[]): void {
    if (violations.length === 0) return;
    const message = `${method} ${path} departs from GitHub's OpenAPI description: ${violations.join('; ')}`;
    this.site.problems.add(message);
    throw new Refusal(status, message);
  }
}

function known(operation: string): string {
  if (operation !== '*' && !(operation in endpoints)) throw new Error(`The rig has no operation ${operation}`);
  return operation;
}

function orRefusal(handle: () => Answer): Answer {
  try {
    return handle();
  } catch (error) {
    if (error instanceof Refusal) return refusalAnswer(error);
    throw error;
  }
}

function refusalAnswer(refusal: Refusal): Answer {
  const { status, message, headers } = refusal;
  const reason =
    refusal instanceof Invalid ? { message: 'Validation Failed', errors: [{ code: 'custom', message }] } : { message };
  const body = { ...reason, documentation_url: 'https://docs.github.com/rest', status: String(status) };
  return { status, headers, body };
}
