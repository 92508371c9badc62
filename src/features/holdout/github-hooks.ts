import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { EventContext } from '../../github/event-context.js';
import { ignoreStatus, type Repo, withRetry } from '../../github/repo.js';
import type { Workflow } from '../../github/workflows.js';
import { UserError } from '../../support/errors.js';
import { type CiRun, isListedWorkflow, pullOf } from '../autofix/eligibility.js';
import { HOLDOUT_FILE } from './settings.js';

/** The project's side only ever dispatches the private repository's workflow, with a commit, and perhaps specs to mirror. */

export async function holdoutWorkflow({ api, at }: Repo): Promise<Workflow> {
  const found = await withRetry(() => api.rest.repos.get(at).catch(ignoreStatus(404)));
  if (found) return { file: HOLDOUT_FILE, ref: found.data.default_branch };
  throw new UserError(
    `The holdout repository ${at.owner}/${at.repo} cannot be reached. Give "holdout-token", or the app, access to its Actions.`,
  );
}

export function mirrorRequest(spec: string, directory: string, commit: string): DispatchRequest {
  return { spec, directory, commit };
}

/** Returns a line for the log. */
export async function onCiPassed(
  { repo, policy, workflow, dispatchHoldout }: EventContext,
  ci: CiRun,
): Promise<string> {
  if (!policy.holdout || !isListedWorkflow(ci, policy.holdout.workflows, workflow))
    return 'No holdout scenarios follow that workflow.';
  const pull = await pullOf(repo, ci);
  if (!pull || pull.head.repo?.id !== pull.base.repo.id)
    return 'That commit is not the head of an open pull request from this repository.';
  await dispatchHoldout({ commit: ci.head_sha });
  return `The holdout scenarios have been asked for, on pull request ${pull.number}.`;
}
