import type { App } from '../app/app.js';
import type { Host } from '../host.js';
import { Refusal, type Request } from '../server/http.js';
import { allows, type Grant, presentedToken } from '../server/tokens.js';
import type { Strings } from '../types.js';
import type { Call, Endpoint } from './endpoint.js';

export function authenticate({ app, tokens }: Host, request: Request, { needs }: Endpoint): Grant {
  if (needs === 'app') {
    if (!app?.hasSigned(presentedToken(request))) throw new Refusal(401, 'A JSON web token could not be decoded');
    return { kind: 'installation', actor: app.bot, permissions: {} };
  }
  const grant = tokens.githubGrant(request);
  if (!grant) throw new Refusal(401, 'Bad credentials');
  return grant;
}

/** For what only an app's installation token may do. */
export function installedApp({ host, grant }: Call): App {
  if (grant.kind !== 'installation' || !host.app) throw new Refusal(403, 'You must authenticate via a GitHub App.');
  return host.app;
}

/** Stricter than GitHub, where any token can read most of a public repository. */
export function authorize({ repository }: Host, grant: Grant, { needs }: Endpoint, { owner, repo }: Strings): void {
  const isHidden = repository.isPrivate && grant.kind === 'user' && grant.actor.role === 'none';
  if (repo !== undefined && (isHidden || `${owner}/${repo}` !== repository.fullName)) {
    throw new Refusal(404, 'Not Found');
  }
  if (needs === 'app' || needs.some((need) => allows(grant, ...(need.split(':') as [string, 'read' | 'write']))))
    return;
  throw new Refusal(403, 'Resource not accessible by integration');
}
