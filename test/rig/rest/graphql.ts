import { UnsupportedError } from '../errors.js';
import { Invalid } from '../server/http.js';
import { allows, isHidden } from '../server/tokens.js';
import { nodeId } from '../shapes/account.js';
import type { Pull } from '../state/pulls.js';
import { type Endpoint, ok } from './endpoint.js';

const mutation = /^\s*mutation\b.*?\b(markPullRequestReadyForReview|convertPullRequestToDraft)\s*\(\s*input\s*:/s;

/** The two mutations that REST lacks. The query is matched and not parsed, so the fields of the answer are fixed. */
export const graphqlEndpoint: Endpoint = {
  needs: ['metadata:read'],
  handle({ host: { site }, grant, body: { query, variables = {} } }) {
    const name = mutation.exec(query)?.[1];
    if (!name) throw new UnsupportedError(`this GraphQL query: ${query}`);
    const [, variable = '', literal] = /pullRequestId\s*:\s*(?:\$(\w+)|"(.*?)")/.exec(query) ?? [];
    const input = variables[/input\s*:\s*\$(\w+)/.exec(query)?.[1] ?? ''];
    const id = literal ?? variables[variable] ?? input?.pullRequestId;
    // GraphQL reports an error with status 200.
    const failure = (type: string, message: string) => ok({ data: { [name]: null }, errors: [{ type, message }] });

    const isMeant = (candidate: Pull) => nodeId('PR', candidate.id) === id;
    const host = site.hosts.find(({ pulls }) => pulls.all.some(isMeant));
    const pull = host?.pulls.all.find(isMeant);
    if (!host || !pull || isHidden(host, grant))
      return failure('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);
    // Users report that these need `contents` as well.
    if (!allows(host, grant, 'pull-requests', 'write') || !allows(host, grant, 'contents', 'write')) {
      return failure('FORBIDDEN', 'Resource not accessible by integration');
    }
    try {
      host.pulls.setDraft(pull, name === 'convertPullRequestToDraft', grant.actor);
    } catch (error) {
      if (error instanceof Invalid) return failure('UNPROCESSABLE', error.message);
      throw error;
    }
    const pullRequest = { id, number: pull.number, isDraft: pull.draft };
    return ok({ data: { [name]: { clientMutationId: null, pullRequest } } });
  },
};
