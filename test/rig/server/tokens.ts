import { randomBytes, randomUUID } from 'node:crypto';
import type { Request } from './http.js';

export type Access = 'none' | 'read' | 'write';
export type Permissions = 'read-all' | 'write-all' | Record<string, Access>;

/** What a job's two tokens stand for. */
export interface Grant {
  runId: number;
  /** The results service has ids of its own for runs and jobs. */
  runBackendId: string;
  jobBackendId: string;
  permissions: Permissions;
}

export interface JobTokens {
  github: string;
  runtime: string;
  revoke(): void;
}

export class Tokens {
  readonly #github = new Map<string, Grant>();
  readonly #runtime = new Map<string, Grant>();

  issue(runId: number, permissions: Permissions): JobTokens {
    const grant = { runId, runBackendId: `run-${runId}`, jobBackendId: randomUUID(), permissions };
    const github = `ghs_${randomBytes(18).toString('hex')}`;
    const runtime = unsignedJwt({ scp: `Actions.Results:${grant.runBackendId}:${grant.jobBackendId}` });
    this.#github.set(github, grant);
    this.#runtime.set(runtime, grant);
    return {
      github,
      runtime,
      revoke: () => {
        this.#github.delete(github);
        this.#runtime.delete(runtime);
      },
    };
  }

  githubGrant(request: Request): Grant | undefined {
    return this.#github.get(presentedToken(request));
  }

  runtimeGrant(request: Request): Grant | undefined {
    return this.#runtime.get(presentedToken(request));
  }
}

export function allows({ permissions }: Grant, scope: string, needed: 'read' | 'write'): boolean {
  const held = typeof permissions === 'string' ? permissions.replace('-all', '') : permissions[scope];
  return held === 'write' || held === needed;
}

function presentedToken({ headers }: Request): string {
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
