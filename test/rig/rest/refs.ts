import { isAncestor, noCommit } from '../git/history.js';
import { changesWorkflows } from '../git/hooks.js';
import type { Host } from '../host.js';
import { found, Refusal } from '../server/http.js';
import { allows } from '../server/tokens.js';
import { nodeId } from '../shapes/account.js';
import { linksOf } from '../shapes/repository.js';
import { moveRef } from '../state/pushes.js';
import { type Call, created, type Endpoints, noContent, ok } from './endpoint.js';

export const refEndpoints: Endpoints = {
  'git/get-ref': {
    needs: ['contents:read'],
    handle: ({ host, params: { ref } }) =>
      ok(refShape(host, `refs/${ref}`, found(host.repository.target(`refs/${ref}`)))),
  },

  'git/list-matching-refs': {
    needs: ['contents:read'],
    handle({ host, params }) {
      const listing = host.repository.text(['for-each-ref', '--format=%(refname) %(objectname)']);
      const refs = [...listing.matchAll(/^(?!refs\/forks\/)(\S+) (\w+)$/gm)];
      const matching = refs.filter(([, ref]) => ref?.startsWith(`refs/${params.ref}`));
      return ok(matching.map(([, ref = '', sha = '']) => refShape(host, ref, sha)));
    },
  },

  'git/create-ref': {
    needs: ['contents:write'],
    handle(call) {
      const { host, body } = call;
      const isValid = /^refs\/.+\/./.test(body.ref) && host.repository.attempt(['check-ref-format', body.ref]) === '';
      if (!isValid) throw new Refusal(422, `${body.ref} is not a valid ref name.`);
      if (host.repository.target(body.ref)) throw new Refusal(422, 'Reference already exists');
      checkTarget(call);
      return created(write(call, body.ref, body.sha));
    },
  },

  'git/update-ref': {
    needs: ['contents:write'],
    handle(call) {
      const { ref, sha: before } = existingRef(call);
      const { sha, force } = call.body;
      checkTarget(call);
      if (!force && !isAncestor(call.host.repository, before, sha))
        throw new Refusal(422, 'Update is not a fast forward');
      return ok(write(call, ref, sha));
    },
  },

  'git/delete-ref': {
    needs: ['contents:write'],
    handle(call) {
      const { ref } = existingRef(call);
      if (ref === `refs/heads/${call.host.repository.defaultBranch}`) {
        throw new Refusal(422, 'Cannot delete the default branch');
      }
      write(call, ref, noCommit);
      return noContent;
    },
  },
};

function existingRef({ host, params }: Call): { ref: string; sha: string } {
  const ref = `refs/${params.ref}`;
  const sha = host.repository.target(ref);
  if (!sha) throw new Refusal(422, 'Reference does not exist');
  return { ref, sha };
}

function checkTarget({ host, grant, body: { sha } }: Call): void {
  const { repository } = host;
  if (repository.resolve(sha) !== sha) throw new Refusal(422, 'Object does not exist');
  if (!allows(host, grant, 'workflows', 'write') && changesWorkflows(repository, sha)) {
    throw new Refusal(403, 'Resource not accessible by integration');
  }
}

function write({ host, grant }: Call, ref: string, sha: string) {
  if (/^refs\/(pull|forks)\//.test(ref)) throw new Refusal(422, `${ref} is read-only.`);
  // Git cannot have both `a` and `a/b`.
  const others = host.repository.text(['for-each-ref', '--format=%(refname)']).split('\n');
  if (others.some((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`))) {
    throw new Refusal(422, 'Reference update failed');
  }
  moveRef(host, ref, sha, grant.actor);
  return refShape(host, ref, sha);
}

function refShape(host: Host, ref: string, sha: string) {
  const { api } = linksOf(host);
  const object = { type: 'commit', sha, url: `${api}/git/commits/${sha}` };
  return { ref, node_id: nodeId('REF', ref), url: `${api}/git/${encodeURI(ref)}`, object };
}
