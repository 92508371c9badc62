import type { GitHubEvent, Host, Payload } from '../host.js';
import { accountShape } from '../shapes/account.js';
import { repositoryShape } from '../shapes/repository.js';
import type { Account } from '../state/accounts.js';
import type { Json } from '../types.js';
import type { Workflow } from './parse.js';

/** What a run starts from. Every attempt has the same one. */
export interface Trigger {
  workflow: Workflow;
  event: string;
  actor: Account;
  ref: string;
  sha: string;
  /** What the API says the run is for. For a pull request, that is its head and not the merge. */
  head: { branch: string; sha: string; fork?: Account };
  payload: Payload;
  inputs: Record<string, Json>;
}

export function shortName(ref: string): string {
  return ref.replace(/^refs\/\w+\//, '');
}

export function fullPayload(host: Host, { payload, actor }: GitHubEvent): Payload {
  return { ...payload, repository: repositoryShape(host), sender: accountShape(host, actor) };
}

/** A run is at the commit from which its workflow was read. */
export function triggerOf(host: Host, workflow: Workflow, event: GitHubEvent): Trigger {
  const { ref, sha } = workflow.source;
  const payload = fullPayload(host, event);
  if (event.name === 'push') {
    payload.commits = payload.commits.map(withoutFiles);
    payload.head_commit &&= withoutFiles(payload.head_commit);
  }
  const pull = payload.pull_request ? host.pulls.get(payload.pull_request.number) : undefined;
  const head = pull ? { branch: pull.head, sha: pull.headSha, fork: pull.fork } : { branch: shortName(ref), sha };
  return { workflow, event: event.name, actor: event.actor, ref, sha, head, payload, inputs: {} };
}

/** Only a webhook has these lists. */
function withoutFiles({ added: _added, removed: _removed, modified: _modified, ...commit }: Payload): Payload {
  return commit;
}
