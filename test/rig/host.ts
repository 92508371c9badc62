import type { App } from './app/app.js';
import { ArtifactStore } from './artifacts/store.js';
import { Clock } from './clock.js';
import { Problems } from './errors.js';
import type { Repository } from './repository.js';
import { Blobs } from './server/blobs.js';
import { Tokens } from './server/tokens.js';
import type { Settings } from './settings.js';
import { type Account, Accounts } from './state/accounts.js';
import { Comments } from './state/comments.js';
import { Pulls } from './state/pulls.js';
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

interface Place {
  folder: string;
  origin: string;
  /** Storage has an origin of its own, so that a client drops its token when it is redirected there. */
  storageOrigin: string;
  repository: Repository;
}

/** All the state of one stand-in, which its servers, runs and users share. */
export class Host {
  /** Holds the repository and each job's folder. */
  readonly folder: string;
  readonly origin: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  readonly repository: Repository;
  readonly blobs: Blobs;
  /** The PATH of a job. */
  readonly searchPath = process.env.BATON_TEST_PATH ?? '';
  readonly clock = new Clock();
  readonly problems = new Problems();
  readonly accounts = new Accounts();
  readonly tokens = new Tokens(this.clock);
  readonly store = new ArtifactStore(this.clock);
  readonly groups = new ConcurrencyGroups();
  readonly runs = new Runs(this);
  readonly pulls = new Pulls(this);
  readonly comments = new Comments(this);
  /** Oldest first. */
  readonly statuses: Status[] = [];
  /** Pushes to branches, oldest first. */
  readonly activities: Payload[] = [];
  readonly listeners = new Set<(event: GitHubEvent) => void>();
  app: App | undefined;
  #lastId = 100_000;

  constructor(
    place: Place,
    readonly settings: Settings,
  ) {
    this.folder = place.folder;
    this.origin = place.origin;
    this.apiUrl = `${place.origin}/api`;
    // The artifact client takes any host but github.com and *.localhost for an Enterprise Server, and refuses it.
    this.serverUrl = place.origin.replace('127.0.0.1', 'github.localhost');
    this.repository = place.repository;
    this.blobs = new Blobs(place.storageOrigin);
  }

  nextId(): number {
    return ++this.#lastId;
  }

  emit(event: GitHubEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
