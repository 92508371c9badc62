import type { Host } from '../host.js';
import type { Account } from '../state/accounts.js';
import type { Pull } from '../state/pulls.js';
import { accountShape, associationOf, linksUnder, nodeId } from './account.js';
import { lineCounts } from './commit.js';
import { linksOf, repositoryShape } from './repository.js';

/** What a pull request has in common with the issue that it also is. */
export function threadShape(host: Host, pull: Pull) {
  return {
    id: pull.id,
    number: pull.number,
    title: pull.title,
    body: pull.body,
    state: pull.state,
    draft: pull.draft,
    user: accountShape(host, pull.user),
    author_association: associationOf(host, pull.user),
    html_url: `${linksOf(host).web}/pull/${pull.number}`,
    created_at: pull.createdAt,
    updated_at: pull.updatedAt,
    closed_at: pull.closedAt,
    locked: false,
    active_lock_reason: null,
    assignee: null,
    assignees: [],
    labels: [],
    milestone: null,
  };
}

/** As listings give it: without `merged`, `mergeable` and the counts. */
export function listedPullShape(host: Host, pull: Pull) {
  const { api } = linksOf(host);
  const url = `${api}/pulls/${pull.number}`;
  const relations = 'self html issue comments commits statuses review_comments review_comment'.split(' ');
  return {
    ...threadShape(host, pull),
    ...linksUnder(url, 'comments commits diff patch review_comment review_comments statuses'),
    _links: Object.fromEntries(relations.map((name) => [name, { href: url }])),
    node_id: nodeId('PR', pull.id),
    url,
    issue_url: `${api}/issues/${pull.number}`,
    head: branchShape(host, pull.head, pull.headSha, pull.fork),
    base: branchShape(host, pull.base, pull.baseSha),
    merge_commit_sha: pull.mergeSha,
    merged_at: pull.mergedBy ? pull.closedAt : null,
    auto_merge: null,
    requested_reviewers: [],
    requested_teams: [],
  };
}

export function pullShape(host: Host, pull: Pull) {
  const { baseSha, headSha, mergeSha, mergedBy } = pull;
  const files = [...lineCounts(host.repository, baseSha, headSha).values()];
  return {
    ...listedPullShape(host, pull),
    merged: mergedBy !== undefined,
    merged_by: mergedBy ? accountShape(host, mergedBy) : null,
    mergeable: mergedBy ? null : mergeSha !== null,
    mergeable_state: mergeSha ? 'clean' : 'dirty',
    maintainer_can_modify: false,
    comments: host.comments.on(pull.number).length,
    review_comments: 0,
    commits: Number(
      host.repository.text(['rev-list', '--count', `${baseSha}..${headSha}`], { about: [baseSha, headSha] }),
    ),
    changed_files: files.length,
    additions: files.reduce((sum, { additions }) => sum + additions, 0),
    deletions: files.reduce((sum, { deletions }) => sum + deletions, 0),
  };
}

/** The `pull_requests` of a run or a check: the open ones that match, with their present heads, and never a fork's. */
export function relatedPulls(host: Host, sha: string, branch?: string) {
  const { api } = linksOf(host);
  const repo = { id: host.repository.id, name: host.repository.name, url: api };
  return host.pulls.open
    .filter((pull) => !pull.fork && (pull.headSha === sha || pull.head === branch))
    .map(({ id, number, head, headSha, base, baseSha }) => ({
      id,
      number,
      url: `${api}/pulls/${number}`,
      head: { ref: head, sha: headSha, repo },
      base: { ref: base, sha: baseSha, repo },
    }));
}

function branchShape(host: Host, ref: string, sha: string, fork?: Account) {
  const repo = repositoryShape(host, fork);
  return { label: `${repo.owner.login}:${ref}`, ref, sha, repo, user: repo.owner };
}
