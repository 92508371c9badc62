import type { EventContext } from '../src/github/event-context.js';
import { restLedger } from '../src/github/run-ref.js';
import type { Policy } from '../src/policy/policy.js';
import { dispatchOnce } from './errands.js';
import { askHoldout } from './holdout.js';
import type { InstalledRepo } from './place.js';

export function deskOf(place: InstalledRepo, policy: Policy): EventContext {
  return {
    repo: place,
    ledger: restLedger(place),
    policy,
    workflow: policy.triggers.workflow,
    servesAll: true,
    askHoldout: (call) => askHoldout(place, policy, call),
    async send(file, call) {
      await dispatchOnce(place, file, { ...call, id: [call.id, call.playbook].filter(Boolean).join(' for ') });
    },
  };
}
