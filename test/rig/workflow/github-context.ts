import type { Host } from '../host.js';
import type { Account } from '../state/accounts.js';
import type { Strings } from '../types.js';
import { shortName, type Trigger } from './trigger.js';

interface Numbers {
  id: number;
  number: number;
  attempt: number;
  /** Who started this attempt. */
  actor: Account;
}

/** The part of the `github` context that a whole attempt shares. Each property is also a `GITHUB_*` variable. */
export function githubProperties(host: Host, trigger: Trigger, run: Numbers): Strings {
  const { repository, apiUrl } = host;
  const { workflow, ref, sha, actor, payload } = trigger;
  return {
    server_url: host.serverUrl,
    api_url: apiUrl,
    graphql_url: `${apiUrl}/graphql`,
    repository: repository.fullName,
    repository_id: String(repository.id),
    repository_owner: repository.owner,
    actor: actor.login,
    actor_id: String(actor.id),
    triggering_actor: run.actor.login,
    event_name: trigger.event,
    sha,
    ref,
    ref_name: shortName(ref),
    ref_type: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    head_ref: payload.pull_request?.head.ref ?? '',
    base_ref: payload.pull_request?.base.ref ?? '',
    workflow: workflow.name ?? workflow.path,
    workflow_ref: `${repository.fullName}/${workflow.path}@${ref}`,
    workflow_sha: sha,
    run_id: String(run.id),
    run_number: String(run.number),
    run_attempt: String(run.attempt),
    retention_days: '90',
  };
}
