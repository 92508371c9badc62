import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { Invalid, Refusal } from '../server/http.js';
import { accountShape, nodeId } from '../shapes/account.js';
import { linksOf, repositoryShape } from '../shapes/repository.js';
import { currentStatuses, type Status } from '../state/statuses.js';
import { commitOf } from './contents.js';
import { created, type Endpoints, page } from './endpoint.js';

export const statusEndpoints: Endpoints = {
  'repos/create-commit-status': {
    needs: ['statuses:write'],
    handle({ host, grant, params: { sha }, body }) {
      const { state, context = 'default', description = null, target_url: targetUrl = null } = body;
      if (commitOf(host, sha, 422) !== sha) throw new Refusal(422, `No commit found for SHA: ${sha}`);
      if ([...(description ?? '')].length > limits.statusDescriptionCharacters) {
        throw new Invalid(`description is too long (maximum is ${limits.statusDescriptionCharacters} characters)`);
      }
      if (/[\u{10000}-\u{10ffff}]/u.test(description ?? ''))
        throw new Invalid("description doesn't accept 4-byte Unicode");
      const alike = host.statuses.filter((status) => status.sha === sha && status.context === context);
      if (alike.length >= limits.statusesPerContext) {
        throw new Invalid('This SHA and context has reached the maximum number of statuses.');
      }
      const origin = { id: host.nextId(), creator: grant.actor, createdAt: host.clock.timestamp() };
      const status = { ...origin, sha, state, context, description, targetUrl };
      host.statuses.push(status);
      return created(statusShape(host, status));
    },
  },

  'repos/list-commit-statuses-for-ref': {
    needs: ['statuses:read'],
    handle(call) {
      const { host, params } = call;
      const sha = commitOf(host, params.ref);
      const statuses = host.statuses.filter((status) => status.sha === sha).reverse();
      return page(call, statuses, (status) => statusShape(host, status));
    },
  },

  'repos/get-combined-status-for-ref': {
    needs: ['statuses:read'],
    handle(call) {
      const { host, params } = call;
      const sha = commitOf(host, params.ref);
      const statuses = currentStatuses(host.statuses, sha);
      const answer = page(call, statuses, (status) => statusShape(host, status), 'statuses');
      const url = `${linksOf(host).api}/commits/${sha}`;
      const rest = { sha, url: `${url}/status`, commit_url: url, repository: repositoryShape(host) };
      return { ...answer, body: { ...(answer.body as object), ...rest, state: combinedState(statuses) } };
    },
  },
};

function combinedState(statuses: Status[]): string {
  if (statuses.some(({ state }) => state === 'error' || state === 'failure')) return 'failure';
  return statuses.length > 0 && statuses.every(({ state }) => state === 'success') ? 'success' : 'pending';
}

function statusShape(host: Host, { id, sha, state, context, description, targetUrl, creator, createdAt }: Status) {
  return {
    id,
    node_id: nodeId('SC', id),
    url: `${linksOf(host).api}/statuses/${sha}`,
    state,
    context,
    description,
    target_url: targetUrl,
    avatar_url: null,
    creator: accountShape(host, creator),
    created_at: createdAt,
    updated_at: createdAt,
  };
}
