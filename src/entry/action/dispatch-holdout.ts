import type { DispatchHoldout } from '../../features/holdout/github-hooks.js';
import { dispatchHoldoutWorkflow } from '../../features/holdout/github-hooks.js';
import { UserError } from '../../support/errors.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { openRepo } from './tokens.js';

/** Reaches the holdout repository with `holdout-token`. Only a plan job does so, and only where the app does not drive. */
export function holdoutDispatcher({ mode, holdoutToken }: Inputs, event: WorkflowEvent): DispatchHoldout {
  return async (repository, request, { driver }) => {
    if (driver === 'app' || mode !== 'plan') return;
    if (!holdoutToken)
      throw new UserError(
        `The policy names ${repository}, but "holdout-token" is empty. Give it a token that may write that repository's Actions.`,
      );
    await dispatchHoldoutWorkflow(await openRepo(event, repository, holdoutToken), request);
  };
}
