import { githubFeatures } from '../src/features/github-features.js';
import type { EventContext } from '../src/github/event-context.js';
import type { GitHubFeature } from '../src/github/hooks.js';
import { restRunRefs } from '../src/github/run-ref-rest.js';
import type { Policy } from '../src/policy/policy.js';
import { dispatchOnce } from './claims.js';
import { holdoutDispatcher } from './dispatch-holdout.js';
import type { InstalledRepo } from './installed-repo.js';

export function eventContextOf(repo: InstalledRepo, policy: Policy): EventContext {
  return {
    repo: repo,
    runRefs: restRunRefs(repo),
    policy,
    workflow: policy.triggers.workflow,
    handlesAllWorkflows: true,
    async send(file, request) {
      await dispatchOnce(repo, file, { ...request, id: [request.id, request.playbook].filter(Boolean).join(' for ') });
    },
  };
}

export function featuresOf(repo: InstalledRepo): GitHubFeature[] {
  return githubFeatures(holdoutDispatcher(repo));
}
