import type { EventContext } from '../src/github/event-context.js';
import { restRunRefs } from '../src/github/run-ref.js';
import type { Policy } from '../src/policy/policy.js';
import { dispatchOnce } from './claims.js';
import { dispatchHoldout } from './dispatch-holdout.js';
import type { InstalledRepo } from './installed-repo.js';

export function eventContextOf(repo: InstalledRepo, policy: Policy): EventContext {
  return {
    repo: repo,
    runRefs: restRunRefs(repo),
    policy,
    workflow: policy.triggers.workflow,
    handlesAllWorkflows: true,
    dispatchHoldout: (request) => dispatchHoldout(repo, policy, request),
    async send(file, request) {
      await dispatchOnce(repo, file, { ...request, id: [request.id, request.playbook].filter(Boolean).join(' for ') });
    },
  };
}
