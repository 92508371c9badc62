import { pullOfCiRun } from '../../github/ci-runs.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { GitHubFeature } from '../../github/hooks.js';
import { ignoreStatus, type Repo, withRetry } from '../../github/repo.js';
import { dispatch } from '../../github/workflows.js';
import { isSpecName } from '../../playbook/spec-name.js';
import type { Policy } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { HOLDOUT_FILE } from './settings.js';

/** The project's repository only ever sends the holdout repository a commit, and perhaps a path of specs to mirror. */

/** Gets a token for the holdout repository, which is named as `owner/name`, and calls `dispatchHoldoutWorkflow`. */
export type DispatchHoldout = (repository: string, request: DispatchRequest, policy: Policy) => Promise<void>;

export function holdoutHooks(dispatchHoldout: DispatchHoldout): GitHubFeature {
  const send = async (policy: Policy, request: DispatchRequest): Promise<void> => {
    if (policy.holdout) await dispatchHoldout(policy.holdout.repository, request, policy);
  };
  return {
    ciRun: {
      conclusion: 'success',
      workflows: ({ holdout }) => holdout?.workflows ?? [],
      notListed: 'No holdout scenarios follow that workflow.',
      async handle({ repo, policy }, ci) {
        const pull = await pullOfCiRun(repo, ci);
        if (!pull || pull.head.repo?.id !== pull.base.repo.id)
          return 'That commit is not the head of an open pull request from this repository.';
        await send(policy, { commit: ci.head_sha });
        return `The holdout scenarios have been asked for, on pull request ${pull.number}.`;
      },
    },
    async afterStart({ playbook, project, commit, policy, tasks }) {
      const buildsSpecs = tasks ? tasks.some(({ spec, skip }) => spec && !skip) : isSpecName(playbook);
      if (buildsSpecs) await send(policy, { spec: playbook, directory: project, commit });
    },
    afterPassingVerdict: (commit, policy) => send(policy, { commit }),
  };
}

export async function dispatchHoldoutWorkflow(holdout: Repo, request: DispatchRequest): Promise<void> {
  const { api, at } = holdout;
  const found = await withRetry(() => api.rest.repos.get(at).catch(ignoreStatus(404)));
  if (!found)
    throw new UserError(
      `The holdout repository ${at.owner}/${at.repo} cannot be reached. Give "holdout-token", or the app, access to its Actions.`,
    );
  await dispatch(holdout, { file: HOLDOUT_FILE, ref: found.data.default_branch }, request);
}
