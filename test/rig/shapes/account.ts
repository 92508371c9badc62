import type { Host } from '../host.js';
import type { Account } from '../state/accounts.js';

export function nodeId(kind: string, id: number | string): string {
  return `${kind}_${Buffer.from(String(id)).toString('base64url')}`;
}

/** `{ events_url: '<base>/events' }` and so on. The description requires many links that nothing follows. */
export function linksUnder(base: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [`${name}_url`, `${base}/${name}`]));
}

export function accountShape({ apiUrl, serverUrl }: Host, { login, id, type }: Account) {
  const url = `${apiUrl}/users/${encodeURIComponent(login)}`;
  return {
    ...linksUnder(url, 'avatar events followers following gists organizations received_events repos'),
    ...linksUnder(url, 'starred subscriptions'),
    login,
    id,
    node_id: nodeId('U', id),
    type,
    url,
    html_url: `${serverUrl}/${encodeURIComponent(login)}`,
    gravatar_id: '',
    site_admin: false,
  };
}

/** A relationship and no permission: a collaborator may be able only to read. */
export function associationOf({ accounts, roles }: Host, account: Account): string {
  if (account === accounts.owner) return 'OWNER';
  return roles.of(account) === 'none' ? 'NONE' : 'COLLABORATOR';
}
