import type { Host } from '../host.js';
import type { Account } from '../state/accounts.js';
import { accountShape, linksUnder, nodeId } from './account.js';

export const longAgo = '2026-01-01T00:00:00Z';

const links = `archive assignees blobs branches collaborators comments commits compare contents contributors deployments
  downloads events forks git_commits git_refs git_tags hooks issue_comment issue_events issues keys labels languages
  merges milestones notifications pulls releases stargazers statuses subscribers subscription tags teams trees`;
const counts = `forks forks_count open_issues open_issues_count size stargazers_count watchers watchers_count
  network_count subscribers_count`;
const switchedOff = 'has_projects has_wiki has_pages has_discussions has_downloads archived disabled';
const unset = 'description homepage language mirror_url license';

function filled(names: string, value: unknown): object {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
}

export function linksOf({ apiUrl, serverUrl, repository }: Host, fork?: Account): { api: string; web: string } {
  const fullName = `${fork?.login ?? repository.owner}/${repository.name}`;
  return { api: `${apiUrl}/repos/${fullName}`, web: `${serverUrl}/${fullName}` };
}

export function repositoryShape(host: Host, fork?: Account) {
  const { repository, accounts, origin } = host;
  const owner = fork ?? accounts.owner;
  const id = repository.id + (fork?.id ?? 0);
  const fullName = `${owner.login}/${repository.name}`;
  const { api, web } = linksOf(host, fork);
  return {
    ...linksUnder(api, links),
    ...filled(counts, 0),
    ...filled(switchedOff, false),
    ...filled(unset, null),
    ...filled('created_at updated_at pushed_at', longAgo),
    ...filled('clone_url git_url ssh_url svn_url', `${origin}/${fullName}.git`),
    id,
    node_id: nodeId('R', id),
    name: repository.name,
    full_name: fullName,
    owner: accountShape(host, owner),
    private: repository.isPrivate,
    visibility: repository.isPrivate ? 'private' : 'public',
    fork: fork !== undefined,
    default_branch: repository.defaultBranch,
    has_issues: true,
    topics: [],
    url: api,
    html_url: web,
  };
}
