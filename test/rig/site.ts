import { join } from 'node:path';
import type { App } from './app/app.js';
import { Clock } from './clock.js';
import { Problems, UnsupportedError } from './errors.js';
import { type GitHubEvent, Host } from './host.js';
import { Repository } from './repository.js';
import { Blobs } from './server/blobs.js';
import { Faults } from './server/faults.js';
import { Tokens } from './server/tokens.js';
import type { ArtifactCall } from './server/twirp.js';
import type { Settings } from './settings.js';
import { Accounts } from './state/accounts.js';

/** Leaves room for the ids of a repository's forks, which follow its own. */
const repositoryIdStep = 100;

interface Place {
  folder: string;
  origin: string;
  /** Storage has an origin of its own, so that a client drops its token when it is redirected there. */
  storageOrigin: string;
}

/** What the repositories of one stand-in share. */
export class Site {
  /** Holds the repositories and each job's folder. */
  readonly folder: string;
  readonly origin: string;
  readonly storageOrigin: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  readonly blobs: Blobs;
  readonly blobFaults = new Faults<ArtifactCall>();
  readonly clock = new Clock();
  readonly problems = new Problems();
  readonly accounts = new Accounts();
  readonly tokens = new Tokens(this.clock);
  /** One for each repository, oldest first. */
  readonly hosts: Host[] = [];
  readonly listeners = new Set<(host: Host, event: GitHubEvent) => void>();
  app: App | undefined;
  readonly #lastIds = { run: 1000, artifact: 5000, other: 100_000 };

  constructor({ folder, origin, storageOrigin }: Place) {
    this.folder = folder;
    this.origin = origin;
    this.storageOrigin = storageOrigin;
    this.apiUrl = `${origin}/api`;
    // The artifact client takes any host but github.com and *.localhost for an Enterprise Server, and refuses it.
    this.serverUrl = origin.replace('127.0.0.1', 'github.localhost');
    this.blobs = new Blobs(storageOrigin);
  }

  /** The repository that the stand-in started with. */
  get first(): Host {
    return this.hosts[0] as Host;
  }

  add(fullName: string, isPrivate: boolean, settings: Settings): Host {
    const [, owner, name] = /^([\w-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
    if (!owner || !name) throw new Error(`Expected owner/name, not '${fullName}'`);
    if (owner !== this.accounts.owner.login) throw new UnsupportedError(`a second owner, ${owner}`);
    if (this.find(fullName)) throw new Error(`The repository ${fullName} exists already`);
    const identity = { id: 1 + this.hosts.length * repositoryIdStep, owner, name, isPrivate };
    const host = new Host(this, new Repository(join(this.folder, `${name}.git`), this.origin, identity), settings);
    this.hosts.push(host);
    return host;
  }

  find(fullName: string): Host | undefined {
    return this.hosts.find(({ repository }) => repository.fullName.toLowerCase() === fullName.toLowerCase());
  }

  nextId(kind: 'run' | 'artifact' | 'other' = 'other'): number {
    return ++this.#lastIds[kind];
  }
}
