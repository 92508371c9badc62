import { randomBytes, randomUUID } from 'node:crypto';
import type { Clock } from '../clock.js';
import type { Host } from '../host.js';
import type { Repository } from '../repository.js';
import { type Account, actionsBot } from '../state/accounts.js';
import type { Request } from './http.js';

export type Access = 'none' | 'read' | 'write';
export type Permissions = 'read-all' | 'write-all' | Record<string, Access>;

/** What a token for git and the API stands for. */
export interface Grant {
  kind: 'actions' | 'installation' | 'user';
  actor: Account;
  permissions: Permissions;
  /** Those that the token is confined to. Default: all. */
  repositories?: Repository[];
  expiresAt?: number;
}

/** What a job's runtime token stands for. */
export interface RuntimeGrant {
  runId: number;
  /** The results service has ids of its own for runs and jobs. */
  runBackendId: string;
  jobBackendId: string;
}

export interface JobTokens {
  github: string;
  runtime: string;
  revoke(): void;
}

export class Tokens {
  readonly #github = new Map<string, Grant>();
  readonly #runtime = new Map<string, RuntimeGrant>();

  constructor(private readonly clock: Clock) {}

  issue(repository: Repository, runId: number, permissions: Permissions): JobTokens {
    const ids = { runId, runBackendId: `run-${runId}`, jobBackendId: randomUUID() };
    const github = this.grant({ kind: 'actions', actor: actionsBot, permissions, repositories: [repository] });
    const runtime = unsignedJwt({ scp: `Actions.Results:${ids.runBackendId}:${ids.jobBackendId}` });
    this.#runtime.set(runtime, ids);
    return {
      github,
      runtime,
      revoke: () => {
        this.revoke(github);
        this.#runtime.delete(runtime);
      },
    };
  }

  grant(grant: Grant): string {
    const token = `${grant.kind === 'user' ? 'ghp' : 'ghs'}_${randomBytes(18).toString('hex')}`;
    this.#github.set(token, grant);
    return token;
  }

  revoke(token: string): void {
    this.#github.delete(token);
  }

  githubGrant(request: Request): Grant | undefined {
    const grant = this.#github.get(presentedToken(request));
    return grant?.expiresAt !== undefined && grant.expiresAt <= this.clock.now() ? undefined : grant;
  }

  runtimeGrant(request: Request): RuntimeGrant | undefined {
    return this.#runtime.get(presentedToken(request));
  }
}

/** Whether the token is for this repository, whatever its permissions. */
export function reaches({ repository, roles }: Host, { kind, actor, repositories }: Grant): boolean {
  return kind === 'user' ? roles.of(actor) !== 'none' : (repositories?.includes(repository) ?? true);
}

/** GitHub answers for a private repository that a token does not reach as if there were none. */
export function isHidden(host: Host, grant: Grant): boolean {
  return host.repository.isPrivate && !reaches(host, grant);
}

/** For a repository that is not hidden from the token. */
export function allows(host: Host, grant: Grant, scope: string, needed: 'read' | 'write'): boolean {
  const { kind, actor, permissions } = grant;
  if (scope === 'metadata') return true;
  if (kind === 'user') return needed === 'read' || host.roles.mayWrite(actor);
  if (needed === 'write' && !reaches(host, grant)) return false;
  // No workflow can ask for this one, not even with `write-all`.
  if (kind === 'actions' && scope === 'workflows') return false;
  return covers(accessTo(permissions, scope), needed);
}

/** The first permission that `wanted` has beyond `held`, such as `contents: write`. */
export function excess(wanted: Permissions, held: Permissions): string | undefined {
  const scopes = typeof wanted === 'string' ? ['every scope'] : Object.keys(wanted);
  const scope = scopes.find((name) => !covers(accessTo(held, name), accessTo(wanted, name)));
  return scope && `${scope}: ${accessTo(wanted, scope)}`;
}

export function readOnly(permissions: Permissions): Permissions {
  if (typeof permissions === 'string') return 'read-all';
  const entries = Object.entries(permissions).map(([scope, access]) => [scope, access === 'none' ? 'none' : 'read']);
  return Object.fromEntries(entries);
}

/** Workflows write `pull-requests`, and apps `pull_requests`. */
function accessTo(permissions: Permissions, scope: string): Access {
  if (typeof permissions === 'string') return permissions === 'read-all' ? 'read' : 'write';
  return permissions[scope] ?? permissions[scope.replaceAll('-', '_')] ?? 'none';
}

function covers(held: Access, needed: Access): boolean {
  return needed === 'none' || held === 'write' || held === needed;
}

export function presentedToken({ headers }: Request): string {
  const [scheme = '', value = ''] = (headers.authorization ?? '').split(' ');
  if (scheme.toLowerCase() !== 'basic') return value;
  const [user = '', password] = Buffer.from(value, 'base64').toString().split(':');
  return password || user;
}

/** Clients only decode the token, and the server looks it up whole, so random bytes do for a signature. */
function unsignedJwt(claims: object): string {
  const parts = [JSON.stringify({ typ: 'JWT', alg: 'HS256' }), JSON.stringify(claims)].map((part) => Buffer.from(part));
  return [...parts, randomBytes(32)].map((part) => part.toString('base64url')).join('.');
}
