import type { Host } from '../host.js';
import type { Strings } from '../types.js';
import { actor, type Trigger } from './trigger.js';

interface Numbers {
  id: number;
  runNumber: number;
  number: number;
}

/** The part of the `github` context that a whole attempt shares. Each property is also a `GITHUB_*` variable. */
export function githubProperties({ origin, repository }: Host, trigger: Trigger, attempt: Numbers): Strings {
  const { workflow, branch, sha } = trigger;
  const ref = `refs/heads/${branch}`;
  return {
    // The artifact client takes any host but github.com and *.localhost for an Enterprise Server, and refuses it.
    server_url: origin.replace('127.0.0.1', 'github.localhost'),
    api_url: `${origin}/api`,
    graphql_url: `${origin}/api/graphql`,
    repository: repository.fullName,
    repository_id: String(repository.id),
    repository_owner: repository.owner,
    actor,
    actor_id: '1',
    triggering_actor: actor,
    event_name: trigger.event,
    sha,
    ref,
    ref_name: branch,
    ref_type: 'branch',
    head_ref: '',
    base_ref: '',
    workflow: workflow.name ?? workflow.path,
    workflow_ref: `${repository.fullName}/${workflow.path}@${ref}`,
    workflow_sha: sha,
    run_id: String(attempt.id),
    run_number: String(attempt.runNumber),
    run_attempt: String(attempt.number),
    retention_days: '90',
  };
}
