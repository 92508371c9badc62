import { isAncestor, readCommits } from '../git/history.js';
import type { Host } from '../host.js';
import { Invalid, Refusal } from '../server/http.js';
import { commitShape, fileShapes } from '../shapes/commit.js';
import { listedPullShape, pullShape } from '../shapes/pull.js';
import type { Pull } from '../state/pulls.js';
import { commitOf } from './contents.js';
import { type Call, created, type Endpoints, fits, ok, page } from './endpoint.js';

const pullOf = ({ host, params }: Call) => host.pulls.get(Number(params.pull_number));

export const pullEndpoints: Endpoints = {
  'pulls/list': {
    needs: ['pull-requests:read'],
    handle(call) {
      const { host, query } = call;
      const { state = 'open', base, sort = 'created', direction = sort === 'created' ? 'desc' : 'asc' } = query;
      // GitHub ignores a `head` that does not name an owner.
      const head = query.head?.includes(':') ? query.head : undefined;
      const label = (pull: Pull) => `${pull.fork?.login ?? host.repository.owner}:${pull.head}`;
      const pulls = host.pulls.all.filter(
        (pull) => fits(state, pull.state, 'all') && fits(base, pull.base) && fits(head, label(pull)),
      );
      if (sort === 'updated') pulls.sort((one, other) => one.updatedAt.localeCompare(other.updatedAt));
      return page(call, direction === 'desc' ? pulls.reverse() : pulls, (pull) => listedPullShape(host, pull));
    },
  },

  'pulls/get': {
    needs: ['pull-requests:read', 'contents:read'],
    handle: (call) => ok(pullShape(call.host, pullOf(call))),
  },

  'pulls/create': {
    needs: ['pull-requests:write'],
    handle({ host, grant, body: { title, body, base, draft, head: label } }) {
      if (grant.kind === 'actions' && !host.settings.actionsMayCreatePulls) {
        throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
      }
      if (!title) throw new Invalid('The title is missing');
      const [head, owner = host.repository.owner] = label.split(':').reverse();
      const account = host.accounts.find(owner);
      if (!account) throw new Invalid('The head branch does not exist');
      const fork = account === host.accounts.owner ? undefined : account;
      return created(pullShape(host, host.pulls.create({ title, body, base, draft, head, fork }, grant.actor)));
    },
  },

  'pulls/update': {
    needs: ['pull-requests:write'],
    handle(call) {
      call.host.pulls.update(pullOf(call), call.body, call.grant.actor);
      return ok(pullShape(call.host, pullOf(call)));
    },
  },

  'pulls/list-commits': {
    needs: ['pull-requests:read'],
    handle(call) {
      const { baseSha, headSha } = pullOf(call);
      const commits = readCommits(call.host.repository, '--reverse', '--topo-order', `${baseSha}..${headSha}`);
      return page(call, commits.slice(0, 250), (commit) => commitShape(call.host, commit));
    },
  },

  'pulls/list-files': {
    needs: ['pull-requests:read'],
    handle: (call) => page(call, fileShapes(call.host, pullOf(call).baseSha, pullOf(call).headSha), (file) => file),
  },

  'repos/list-pull-requests-associated-with-commit': {
    needs: ['pull-requests:read'],
    handle(call) {
      const { host, params } = call;
      const sha = commitOf(host, params.commit_sha, 422);
      const pulls = host.pulls.all.filter((pull) => brings(host, pull, sha));
      return page(call, pulls, (pull) => listedPullShape(host, pull));
    },
  },
};

function brings({ repository }: Host, { state, mergedBy, mergeSha, headSha, baseSha }: Pull, sha: string): boolean {
  if (state === 'closed' && !mergedBy) return false;
  if (mergedBy && mergeSha === sha) return true;
  return isAncestor(repository, sha, headSha) && !isAncestor(repository, sha, baseSha);
}
