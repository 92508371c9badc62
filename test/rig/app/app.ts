import { generateKeyPairSync, verify } from 'node:crypto';
import { hour } from '../clock.js';
import type { Host } from '../host.js';
import { Refusal } from '../server/http.js';
import { type Access, excess } from '../server/tokens.js';
import type { Site } from '../site.js';
import type { Account } from '../state/accounts.js';
import { Checks } from './checks.js';
import { Webhooks } from './webhooks.js';

export interface AppOptions {
  slug?: string;
  /** Spelt as in a manifest, such as `pull_requests`. */
  permissions: Record<string, Access>;
  /** The webhooks that it subscribes to. Default: all that the rig sends. */
  events?: string[];
}

let sharedKey: string | undefined;

/** Making a key is slow, so all apps of a test file have the same one. */
function privateKey(): string {
  sharedKey ??= generateKeyPairSync('rsa', { modulusLength: 2048 })
    .privateKey.export({ type: 'pkcs1', format: 'pem' })
    .toString();
  return sharedKey;
}

/** A GitHub App that is installed on every repository. */
export class App {
  readonly id = 7001;
  readonly clientId = 'Iv23rigclient';
  readonly installationId = 8001;
  readonly privateKey = privateKey();
  readonly slug: string;
  readonly permissions: Record<string, Access>;
  readonly events: string[];
  readonly bot: Account;
  readonly checks: Checks;
  readonly webhooks: Webhooks;

  constructor(
    private readonly site: Site,
    { slug = 'baton', permissions, events }: AppOptions,
  ) {
    this.slug = slug;
    this.permissions = { metadata: 'read', ...permissions };
    this.events = events ?? [
      'push',
      'pull_request',
      'pull_request_review',
      'issue_comment',
      'workflow_run',
      'check_run',
    ];
    this.bot = site.accounts.register(`${slug}[bot]`);
    this.checks = new Checks(this);
    this.webhooks = new Webhooks(site, this);
    site.listeners.add((host, event) => this.webhooks.hear(host, event));
  }

  /** An installation token, which lasts an hour by the stand-in's clock. Names or ids confine it to repositories. */
  issueToken(permissions = this.permissions, only: (string | number)[] = []) {
    if (excess(permissions, this.permissions)) {
      throw new Refusal(422, 'The permissions requested are not granted to this installation.');
    }
    const hosts = only.length > 0 ? [...new Set(only.map((nameOrId) => this.#hostOf(nameOrId)))] : undefined;
    const repositories = hosts?.map(({ repository }) => repository);
    const expiresAt = this.site.clock.now() + hour;
    const token = this.site.tokens.grant({
      kind: 'installation',
      actor: this.bot,
      permissions,
      repositories,
      expiresAt,
    });
    return { token, permissions, expiresAt, hosts };
  }

  isKnownAs(id: unknown): boolean {
    return [String(this.id), this.clientId].includes(String(id));
  }

  /** The app signs by the machine's time, so the stand-in's clock has no say here. */
  hasSigned(jwt: string): boolean {
    const [header, claims = '', signature = ''] = jwt.split('.');
    const signed = Buffer.from(`${header}.${claims}`);
    if (!verify('sha256', signed, this.privateKey, Buffer.from(signature, 'base64url'))) return false;
    const { iss, iat, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString());
    const now = Date.now() / 1000;
    return this.isKnownAs(iss) && iat <= now && now < exp && exp <= now + 600;
  }

  /** A name is without its owner. */
  #hostOf(nameOrId: string | number): Host {
    const host = this.site.hosts.find(({ repository: { id, name } }) => nameOrId === id || nameOrId === name);
    if (!host) throw new Refusal(422, 'There is at least one repository that does not exist or is not accessible');
    return host;
  }
}
