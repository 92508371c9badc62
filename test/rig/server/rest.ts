import { limits } from '../limits.js';
import type { Repository } from '../repository.js';
import { Refusal, type Request, type Route } from './http.js';
import { allows, type Tokens } from './tokens.js';

export interface RestContext {
  repository: Repository;
  tokens: Tokens;
}

interface Endpoint {
  method: string;
  /** A pattern for what follows `/repos/{owner}/{repo}`. */
  path: string;
  needs: [scope: string, access: 'read' | 'write'];
  handle: Route['handle'];
}

/** A REST endpoint of the repository. Each area of the API lists its endpoints in a `rest-<area>.ts` file. */
export function restRoute({ repository, tokens }: RestContext, { method, path, needs, handle }: Endpoint): Route {
  return {
    method,
    path: new RegExp(`^/api/repos/(?<fullName>[^/]+/[^/]+)${path}$`),
    handle(request) {
      const grant = tokens.githubGrant(request);
      if (!grant) throw new Refusal(401, 'Bad credentials');
      if (request.params.fullName !== repository.fullName) throw new Refusal(404, 'Not Found');
      if (!allows(grant, ...needs)) throw new Refusal(403, 'Resource not accessible by integration');
      return handle(request);
    },
  };
}

export function paginate<Item>({ url }: Request, all: Item[]): { items: Item[]; headers: Record<string, string> } {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), limits.restPageSize);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  return {
    items: all.slice((page - 1) * size, page * size),
    headers: page * size < all.length ? { link: `<${next}>; rel="next"` } : {},
  };
}
