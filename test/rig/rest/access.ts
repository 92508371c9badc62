import type { App } from '../app/app.js';
import type { Host } from '../host.js';
import { Refusal, type Request } from '../server/http.js';
import { allows, type Grant, isHidden, presentedToken } from '../server/tokens.js';
import type { Site } from '../site.js';
import type { Strings } from '../types.js';
import type { Call, Endpoint } from './endpoint.js';

export function authenticate({ app, tokens }: Site, request: Request, { needs }: Endpoint): Grant {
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

/** The repository that the path names. A path that names none gets the first, for what all have in common. */
export function hostOf(site: Site, grant: Grant, { owner, repo }: Strings): Host {
  if (repo === undefined) return site.first;
  const host = site.find(`${owner}/${repo}`);
  if (!host || isHidden(host, grant)) throw new Refusal(404, 'Not Found');
  return host;
}

/** Stricter than GitHub, where any token can read most of a public repository. */
export function authorize(host: Host, grant: Grant, { needs }: Endpoint): void {
  if (needs === 'app' || needs.some((need) => allows(host, grant, ...(need.split(':') as [string, 'read' | 'write']))))
    return;
  throw new Refusal(403, 'Resource not accessible by integration');
}
