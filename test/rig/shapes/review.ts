import type { Host } from '../host.js';
import type { Review, ReviewComment } from '../state/reviews.js';
import { accountShape, associationOf, nodeId } from './account.js';
import { linksOf } from './repository.js';

export function reviewShape(host: Host, { id, pull, user, state, body, commit, submittedAt }: Review) {
  const { api, web } = linksOf(host);
  const [html, pullUrl] = [`${web}/pull/${pull}#pullrequestreview-${id}`, `${api}/pulls/${pull}`];
  return {
    id,
    node_id: nodeId('PRR', id),
    user: accountShape(host, user),
    author_association: associationOf(host, user),
    state,
    body,
    commit_id: commit,
    submitted_at: submittedAt,
    html_url: html,
    pull_request_url: pullUrl,
    _links: { html: { href: html }, pull_request: { href: pullUrl } },
  };
}

export function reviewCommentShape(host: Host, { id, review, path, line, body, inReplyTo }: ReviewComment) {
  const { api, web } = linksOf(host);
  const { user, author_association, commit_id, pull_request_url, submitted_at } = reviewShape(host, review);
  const [url, html] = [`${api}/pulls/comments/${id}`, `${web}/pull/${review.pull}#discussion_r${id}`];
  return {
    ...{ id, node_id: nodeId('PRRC', id), url, html_url: html, pull_request_url, pull_request_review_id: review.id },
    ...{ user, author_association, body, created_at: submitted_at, updated_at: submitted_at },
    ...{ path, line, original_line: line, subject_type: line ? 'line' : 'file', diff_hunk: '' },
    ...{ commit_id, original_commit_id: commit_id, in_reply_to_id: inReplyTo?.id },
    _links: { self: { href: url }, html: { href: html }, pull_request: { href: pull_request_url } },
  };
}
