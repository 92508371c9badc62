import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, type AppOptions } from './app/app.js';
import { Artifacts } from './artifacts/controls.js';
import type { Clock } from './clock.js';
import { startDirectly } from './events/direct.js';
import { startRuns, startScheduledRuns } from './events/start-runs.js';
import { Host } from './host.js';
import { Repository } from './repository.js';
import { Api } from './rest/api.js';
import { gitRoutes } from './server/git.js';
import { listen, type Server } from './server/http.js';
import type { Permissions } from './server/tokens.js';
import { TwirpFaults, twirpRoutes } from './server/twirp.js';
import { defaultSettings, type Settings } from './settings.js';
import type { Role } from './state/accounts.js';
import type { Comment } from './state/comments.js';
import type { Pull } from './state/pulls.js';
import type { UnapprovedRun } from './state/runs.js';
import type { Status } from './state/statuses.js';
import type { Run, RunHandle, RunOptions } from './types.js';
import { User } from './user.js';
import type { RerunOptions, WorkflowRun } from './workflow/run.js';

export interface GitHubOptions extends Partial<Settings> {
  private?: boolean;
}

/** Starts a stand-in for GitHub on loopback: one repository, its API, a runner for its workflows, and artifacts. */
export async function startGitHub({ private: isPrivate = false, ...settings }: GitHubOptions = {}): Promise<GitHub> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'baton-rig-')));
  const [server, storage] = await Promise.all([listen(), listen()]);
  const repository = new Repository(join(folder, 'repository.git'), server.origin, isPrivate);
  const place = { folder, repository, origin: server.origin, storageOrigin: storage.origin };
  return new GitHub(new Host(place, { ...defaultSettings(), ...settings }), server, storage);
}

export class GitHub {
  /** `http://127.0.0.1:<port>`. */
  readonly origin: string;
  readonly apiUrl: string;
  readonly settings: Settings;
  readonly clock: Clock;
  readonly repository: Repository;
  readonly artifacts: Artifacts;
  readonly api: Api;
  /** These lists are live, and oldest first. */
  readonly runs: WorkflowRun[];
  readonly unapprovedRuns: UnapprovedRun[];
  readonly pulls: Pull[];
  readonly comments: Comment[];
  readonly statuses: Status[];
  readonly #host: Host;
  readonly #servers: Server[];

  constructor(host: Host, server: Server, storage: Server) {
    this.#host = host;
    this.#servers = [server, storage];
    this.origin = host.origin;
    this.apiUrl = host.apiUrl;
    this.settings = host.settings;
    this.clock = host.clock;
    this.repository = host.repository;
    this.runs = host.runs.all;
    this.unapprovedRuns = host.runs.unapproved;
    this.pulls = host.pulls.all;
    this.comments = host.comments.all;
    this.statuses = host.statuses;

    const { store, blobs, tokens } = host;
    const faults = new TwirpFaults();
    this.artifacts = new Artifacts(store, faults);
    this.api = new Api(host);
    server.serve([...gitRoutes(host), ...twirpRoutes({ store, blobs, tokens, faults }), ...this.api.routes()]);
    storage.serve(blobs.routes());
    host.listeners.add((event) => startRuns(host, event));
    host.repository.afterSilentPush = () => host.pulls.follow();
  }

  /** By default the owner. A new user has `write` unless told otherwise. */
  user(login = this.repository.owner, role?: Role): User {
    return new User(this.#host, this.#host.accounts.register(login, role));
  }

  /** A `GITHUB_TOKEN` that belongs to no job, for calling the API from a test. */
  actionsToken(permissions: Permissions = 'write-all'): string {
    return this.#host.tokens.issue(0, permissions).github;
  }

  installApp(options: AppOptions): App {
    if (this.#host.app) throw new Error('An app is installed already');
    this.#host.app = new App(this.#host, options);
    return this.#host.app;
  }

  startWorkflow(path: string, options: RunOptions = {}): RunHandle {
    return startDirectly(this.#host, path, options);
  }

  runWorkflow(path: string, options?: RunOptions): Promise<Run> {
    return this.startWorkflow(path, options).finished;
  }

  async rerun({ id, attempt }: Run, options: RerunOptions): Promise<Run> {
    const run = this.#host.runs.get(id);
    if (run.latest.number !== attempt) throw new Error(`Only the latest attempt of run ${id} can run again`);
    run.rerun(options, this.#host.accounts.owner);
    return run.finished;
  }

  /** Fires every schedule on the default branch, or only those with this cron expression. */
  schedule(cron?: string): WorkflowRun[] {
    return startScheduledRuns(this.#host, cron);
  }

  /** The first run that matches, past or future. */
  async waitForRun(isWanted: (run: WorkflowRun) => boolean): Promise<WorkflowRun> {
    const run = await this.#host.runs.started.first(isWanted);
    if (!run) throw new Error('The stand-in closed without starting such a run');
    return run;
  }

  /** The first run that starts after this call. */
  nextRun(): Promise<WorkflowRun> {
    const earlier = new Set(this.runs);
    return this.waitForRun((run) => !earlier.has(run));
  }

  /**
   * Resolves when no run is queued or running and no webhook awaits its answer. Rejects if the stand-in has found
   * problems. An app that answers first and works later may have more to do.
   */
  async idle(): Promise<void> {
    const { runs, app, problems } = this.#host;
    const unfinished = () => [...runs.active.map((run) => run.finished), ...(app?.webhooks.inFlight ?? [])];
    while (unfinished().length > 0) await Promise.allSettled(unfinished());
    problems.raise();
  }

  /** Kills the jobs that still run, stops the servers and removes every folder. Rejects as `idle` does. */
  async close(): Promise<void> {
    const { listeners, runs, folder, problems } = this.#host;
    listeners.clear();
    while (runs.active.length > 0) await Promise.all(runs.active.map((run) => run.latest.abandon()));
    runs.started.close();
    await Promise.all(this.#servers.map((server) => server.close()));
    await rm(folder, { recursive: true, force: true });
    problems.raise();
  }
}
