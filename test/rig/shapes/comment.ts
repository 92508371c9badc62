import type { Host } from '../host.js';
import type { Comment, Reaction } from '../state/comments.js';
import type { Pull } from '../state/pulls.js';
import { accountShape, associationOf, linksUnder, nodeId } from './account.js';
import { appShape } from './app.js';
import { threadShape } from './pull.js';
import { linksOf } from './repository.js';

export function commentShape(host: Host, { id, issue, user, body, reactions, createdAt, updatedAt }: Comment) {
  const { api, web } = linksOf(host);
  const url = `${api}/issues/comments/${id}`;
  return {
    id,
    node_id: nodeId('IC', id),
    url,
    html_url: `${web}/pull/${issue}#issuecomment-${id}`,
    issue_url: `${api}/issues/${issue}`,
    body,
    user: accountShape(host, user),
    author_association: associationOf(host, user),
    performed_via_github_app: user === host.app?.bot ? appShape(host, host.app) : null,
    reactions: tally(url, reactions),
    created_at: createdAt,
    updated_at: updatedAt,
  };
}

export function reactionShape(host: Host, { id, content, user, createdAt }: Reaction) {
  return { id, node_id: nodeId('REA', id), content, user: accountShape(host, user), created_at: createdAt };
}

/** A pull request as the event of a comment shows it, which says nothing of its branches. */
export function issueShape(host: Host, pull: Pull) {
  const { api } = linksOf(host);
  const url = `${api}/issues/${pull.number}`;
  const thread = threadShape(host, pull);
  return {
    ...thread,
    ...linksUnder(url, 'labels comments events'),
    node_id: nodeId('PR', pull.id),
    url,
    repository_url: api,
    comments: host.comments.on(pull.number).length,
    reactions: tally(url, []),
    pull_request: { url: `${api}/pulls/${pull.number}`, html_url: thread.html_url },
  };
}

function tally(url: string, reactions: Reaction[]) {
  const kinds = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'eyes', 'rocket'];
  const counts = kinds.map((kind) => [kind, reactions.filter(({ content }) => content === kind).length]);
  return { url: `${url}/reactions`, total_count: reactions.length, ...Object.fromEntries(counts) };
}
