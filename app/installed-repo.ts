import { LRUCache } from 'lru-cache';
import type { Logger, Probot } from 'probot';
import { createClient } from '../src/github/client.js';
import type { RepoWithId } from '../src/github/repo.js';
import { type Repo, withRetry } from '../src/github/repo.js';
import type { KnownRun } from '../src/github/run-ref.js';
import { listRuns } from '../src/github/run-ref-rest.js';
import type { AppSettings } from './settings.js';

/** A repository, as webhooks and listings describe it. */
export interface Repository {
  id: number;
  full_name: string;
  html_url: string;
  default_branch: string;
}

/** One repository that the app is installed on. */
export interface InstalledRepo extends RepoWithId {
  defaultBranch: string;
  log: Logger;
  leaseMs: number;
  /** Another repository of the installation, with a token that can only start its workflows. */
  otherRepo(fullName: string): Promise<Repo>;
}

/** An installation token lasts an hour, so the cache drops it well before then. */
const tokens = new LRUCache<string, string>({ max: 10_000, ttl: 45 * 60_000 });

/** A client for an installation, limited to `scope`. Probot's own client would repeat a POST that had failed. */
export async function clientFor(
  probot: Probot,
  settings: AppSettings,
  installation: number,
  scope: { repository_ids?: number[]; repositories?: string[]; permissions?: { actions: 'write' } } = {},
): Promise<Repo['api']> {
  const key = `${installation} ${JSON.stringify(scope)}`;
  const mint = async (): Promise<string> => {
    const app = await probot.auth();
    return (await app.rest.apps.createInstallationAccessToken({ installation_id: installation, ...scope })).data.token;
  };
  const known = tokens.get(key);
  const token = known ?? (await withRetry(mint));
  if (!known) tokens.set(key, token);
  return createClient(token, settings.apiUrl);
}

export async function openInstalledRepo(
  probot: Probot,
  settings: AppSettings,
  installation: number,
  repository: Repository,
): Promise<InstalledRepo> {
  const { id, full_name: name, html_url: url, default_branch: defaultBranch } = repository;
  const api = await clientFor(probot, settings, installation, { repository_ids: [id] });
  const [owner = '', repo = ''] = name.split('/');
  const log = probot.log.child({ repository: name });
  return {
    api,
    at: { owner, repo },
    url,
    id,
    defaultBranch,
    log,
    leaseMs: settings.leaseMs,
    async otherRepo(fullName) {
      const [otherOwner = '', other = ''] = fullName.split('/');
      const client = await clientFor(probot, settings, installation, {
        repositories: [other],
        permissions: { actions: 'write' },
      });
      return { api: client, at: { owner: otherOwner, repo: other }, url: url.replace(name, fullName) };
    },
  };
}

export function runsIn(repo: InstalledRepo): Promise<KnownRun[]> {
  return listRuns(repo, (error) => repo.log.warn({ err: error }, 'Passed over a run ref that cannot be read'));
}
