import type { App } from '../app/app.js';
import type { Host } from '../host.js';
import { accountShape, nodeId } from './account.js';
import { longAgo } from './repository.js';

export function appShape(host: Host, { id, clientId, slug, permissions, events }: App) {
  const url = `${host.serverUrl}/apps/${slug}`;
  return {
    id,
    node_id: nodeId('A', id),
    client_id: clientId,
    slug,
    name: slug,
    description: null,
    owner: accountShape(host, host.accounts.owner),
    external_url: url,
    html_url: url,
    permissions,
    events,
    created_at: longAgo,
    updated_at: longAgo,
  };
}

export function installationShape(host: Host, { id, installationId, slug, permissions, events }: App) {
  const { apiUrl, serverUrl, accounts } = host;
  const { login } = accounts.owner;
  return {
    id: installationId,
    app_id: id,
    app_slug: slug,
    // The description wants an account to be a user and an enterprise at once.
    account: { ...accountShape(host, accounts.owner), name: login, slug: login, created_at: null, updated_at: null },
    target_id: accounts.owner.id,
    target_type: 'User',
    repository_selection: 'all',
    permissions,
    events,
    access_tokens_url: `${apiUrl}/app/installations/${installationId}/access_tokens`,
    repositories_url: `${apiUrl}/installation/repositories`,
    html_url: `${serverUrl}/settings/installations/${installationId}`,
    single_file_name: null,
    suspended_by: null,
    suspended_at: null,
    created_at: longAgo,
    updated_at: longAgo,
  };
}
