import { found, Refusal } from '../server/http.js';
import { reaches } from '../server/tokens.js';
import { accountShape } from '../shapes/account.js';
import { longAgo, repositoryShape } from '../shapes/repository.js';
import { type Endpoints, ok } from './endpoint.js';

const levels = { admin: 'admin', maintain: 'write', write: 'write', triage: 'read', read: 'read', none: 'none' };

export const repositoryEndpoints: Endpoints = {
  'repos/get': { needs: ['metadata:read'], handle: ({ host }) => ok(repositoryShape(host)) },

  'repos/list-activities': {
    needs: ['contents:read'],
    handle: ({ host, query }) => ok(host.activities.toReversed().slice(0, Number(query.per_page ?? 30))),
  },

  'repos/get-collaborator-permission-level': {
    needs: ['metadata:read'],
    handle({ host, grant, params }) {
      // Who collaborates is not public.
      if (grant.kind !== 'user' && !reaches(host, grant))
        throw new Refusal(403, 'Resource not accessible by integration');
      const account = found(host.accounts.find(params.username));
      const given = host.roles.of(account);
      // Anyone can read a public repository.
      const role = given === 'none' && !host.repository.isPrivate ? 'read' : given;
      const user = { ...accountShape(host, account), role_name: role };
      return ok({ permission: levels[role], role_name: role, user });
    },
  },

  'users/get-authenticated': {
    needs: ['metadata:read'],
    handle({ host, grant }) {
      if (grant.kind !== 'user') throw new Refusal(403, 'Resource not accessible by integration');
      return profile(host, grant.actor);
    },
  },

  'users/get-by-username': {
    needs: ['metadata:read'],
    handle: ({ host, params }) => profile(host, found(host.accounts.find(params.username))),
  },
};

function profile(host, account) {
  const unset = { name: null, company: null, blog: null, location: null, email: null, hireable: null, bio: null };
  const counts = { public_repos: 0, public_gists: 0, followers: 0, following: 0 };
  const times = { created_at: longAgo, updated_at: longAgo };
  return ok({ ...accountShape(host, account), ...unset, ...counts, ...times });
}
