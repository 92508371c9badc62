import type { Logger, Probot } from 'probot';
import { createClient } from '../src/github/client.js';
import { patiently, type Repo } from '../src/github/repo.js';
import type { Settings } from './settings.js';

/** A repository, as webhooks and listings describe it. */
export interface Repository {
  id: number;
  full_name: string;
  html_url: string;
  default_branch: string;
}

/** One repository that the app is installed on. */
export interface Place extends Repo {
  id: number;
  defaultBranch: string;
  log: Logger;
  leaseMs: number;
}

/** The token is for this repository alone. Probot's own client would have the whole installation, and would repeat POSTs. */
export async function enter(
  probot: Probot,
  settings: Settings,
  installationId: number,
  repository: Repository,
): Promise<Place> {
  const { id, full_name: name, html_url: url, default_branch: defaultBranch } = repository;
  const app = await probot.auth();
  const { token } = (await patiently(() =>
    app.auth({ type: 'installation', installationId, repositoryIds: [id] }),
  )) as { token: string };
  const [owner = '', repo = ''] = name.split('/');
  const log = probot.log.child({ repository: name });
  return {
    api: createClient(token, settings.apiUrl),
    at: { owner, repo },
    url,
    id,
    defaultBranch,
    log,
    leaseMs: settings.leaseMs,
  };
}
