import { holdoutWorkflow } from '../../features/holdout/github-hooks.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import { dispatch } from '../../github/workflows.js';
import type { Policy } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { type JobContext, repoAt } from './job.js';

/** Dispatches the private repository's workflow, where the policy names one and the app does not drive. */
export async function dispatchHoldout(
  { inputs }: JobContext,
  { holdout, driver }: Policy,
  request: DispatchRequest,
): Promise<void> {
  if (!holdout || driver === 'app' || inputs.mode !== 'plan') return;
  if (!inputs.holdoutToken)
    throw new UserError(
      `The policy names ${holdout.repository}, but "holdout-token" is empty. Give it a token that may write that repository's Actions.`,
    );
  const repo = await repoAt(holdout.repository, inputs.holdoutToken);
  await dispatch(repo, await holdoutWorkflow(repo), request);
}
