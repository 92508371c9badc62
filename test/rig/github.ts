import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, type AppOptions } from './app/app.js';
import { startRuns } from './events/start-runs.js';
import type { Host } from './host.js';
import { HostedRepository } from './hosted-repository.js';
import { Api } from './rest/api.js';
import { gitRoutes } from './server/git.js';
import { listen, type Server } from './server/http.js';
import { lfsRoutes } from './server/lfs.js';
import { blobRoutes, twirpRoutes } from './server/twirp.js';
import { defaultSettings, inheritedSettings, type Settings } from './settings.js';
import { Site } from './site.js';
import type { WorkflowRun } from './workflow/run.js';

export interface GitHubOptions extends Partial<Settings> {
  private?: boolean;
}

/** The rate limits of the first repository hold for all. */
export type RepositoryOptions = Omit<GitHubOptions, 'rateLimits'>;

/** Starts a stand-in for GitHub on loopback: a repository, its API, a runner for its workflows, and artifacts. */
export async function startGitHub({ private: isPrivate = false, ...settings }: GitHubOptions = {}): Promise<GitHub> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'baton-rig-')));
  const [server, storage] = await Promise.all([listen(), listen()]);
  const site = new Site({ folder, origin: server.origin, storageOrigin: storage.origin });
  site.add('octocat/project', isPrivate, { ...defaultSettings(), ...settings });
  return new GitHub(site, server, storage);
}

/** The whole stand-in, with the handles on its first repository. */
export class GitHub extends HostedRepository {
  readonly api: Api;
  readonly #site: Site;
  readonly #server: Server;
  readonly #storage: Server;

  constructor(site: Site, server: Server, storage: Server) {
    super(site.first);
    this.#site = site;
    this.#server = server;
    this.#storage = storage;
    this.api = new Api(site);
    this.#serveRepository(site.first);
    server.serve([...twirpRoutes(site), ...this.api.routes()]);
    storage.serve(blobRoutes(site));
    site.listeners.add(startRuns);
  }

  /** Another repository of the same owner. It starts empty. */
  addRepository(fullName: string, { private: isPrivate = false, ...own }: RepositoryOptions = {}): HostedRepository {
    const host = this.#site.add(fullName, isPrivate, { ...inheritedSettings(this.settings), ...own });
    this.#serveRepository(host);
    return new HostedRepository(host);
  }

  /** Installs it on every repository, present or future. */
  installApp(options: AppOptions): App {
    if (this.#site.app) throw new Error('An app is installed already');
    this.#site.app = new App(this.#site, options);
    return this.#site.app;
  }

  /**
   * Resolves when no run of any repository is queued or running and no webhook awaits its answer. Rejects if the
   * stand-in has found problems. An app that answers first and works later may have more to do.
   */
  async idle(): Promise<void> {
    const { app, problems } = this.#site;
    const unfinished = () => [...this.#activeRuns.map((run) => run.finished), ...(app?.webhooks.inFlight ?? [])];
    while (unfinished().length > 0) await Promise.allSettled(unfinished());
    problems.raise();
  }

  /** Kills the jobs that still run, stops the servers and removes every folder. Rejects as `idle` does. */
  async close(): Promise<void> {
    const { listeners, hosts, folder, problems } = this.#site;
    listeners.clear();
    while (this.#activeRuns.length > 0) await Promise.all(this.#activeRuns.map((run) => run.latest.abandon()));
    for (const { runs } of hosts) runs.started.close();
    await Promise.all([this.#server.close(), this.#storage.close()]);
    await rm(folder, { recursive: true, force: true });
    problems.raise();
  }

  #serveRepository(host: Host): void {
    const lfs = lfsRoutes(host);
    this.#server.serve([...gitRoutes(host), ...lfs.api]);
    this.#storage.serve(lfs.storage);
  }

  get #activeRuns(): WorkflowRun[] {
    return this.#site.hosts.flatMap(({ runs }) => runs.active);
  }
}
