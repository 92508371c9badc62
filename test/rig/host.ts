import type { App } from './app/app.js';
import { ArtifactStore } from './artifacts/store.js';
import type { Clock } from './clock.js';
import type { Problems } from './errors.js';
import type { Repository } from './repository.js';
import type { Blobs } from './server/blobs.js';
import { Faults } from './server/faults.js';
import type { Tokens } from './server/tokens.js';
import type { ArtifactCall } from './server/twirp.js';
import type { Settings } from './settings.js';
import type { Site } from './site.js';
import { type Account, type Accounts, Roles } from './state/accounts.js';
import { Comments } from './state/comments.js';
import { Pulls } from './state/pulls.js';
import { Reviews } from './state/reviews.js';
import { Runs } from './state/runs.js';
import type { Status } from './state/statuses.js';
import { ConcurrencyGroups } from './workflow/concurrency.js';

// biome-ignore lint/suspicious/noExplicitAny: GitHub's description gives these their shape, and is checked at run time
export type Payload = Record<string, any>;

export interface GitHubEvent {
  name: string;
  payload: Payload;
  actor: Account;
}

/** All the state of one repository, which its servers, runs and users share. */
export class Host {
  readonly roles: Roles;
  readonly store: ArtifactStore;
  readonly artifactFaults = new Faults<ArtifactCall>();
  readonly groups = new ConcurrencyGroups();
  readonly runs = new Runs(this);
  readonly pulls = new Pulls(this);
  readonly comments = new Comments(this);
  readonly reviews = new Reviews(this);
  /** Oldest first. */
  readonly statuses: Status[] = [];
  /** Pushes to branches, oldest first. */
  readonly activities: Payload[] = [];

  // These are the site's, and the same for every repository.
  readonly folder: string;
  readonly origin: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  readonly blobs: Blobs;
  readonly clock: Clock;
  readonly problems: Problems;
  readonly accounts: Accounts;
  readonly tokens: Tokens;

  constructor(
    readonly site: Site,
    readonly repository: Repository,
    readonly settings: Settings,
  ) {
    this.folder = site.folder;
    this.origin = site.origin;
    this.apiUrl = site.apiUrl;
    this.serverUrl = site.serverUrl;
    this.blobs = site.blobs;
    this.clock = site.clock;
    this.problems = site.problems;
    this.accounts = site.accounts;
    this.tokens = site.tokens;
    this.roles = new Roles(site.accounts.owner);
    this.store = new ArtifactStore(site.clock, () => site.nextId('artifact'));
    repository.afterSilentPush = () => this.pulls.follow();
  }

  get app(): App | undefined {
    return this.site.app;
  }

  nextId(): number {
    return this.site.nextId();
  }

  emit(event: GitHubEvent): void {
    for (const listener of this.site.listeners) listener(this, event);
  }
}
