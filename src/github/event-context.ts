import type { Policy } from '../policy/policy.js';
import type { RunCall } from './call.js';
import type { Repo } from './repo.js';
import type { RunRefStore } from './run-ref.js';

/** Where commands and events are turned into workflow runs: in the Action, or in the app. */
export interface EventContext {
  repo: Repo;
  ledger: RunRefStore;
  policy: Policy;
  /** The file of the workflow for a run that is yet to start. */
  workflow: string;
  send(workflow: string, call: RunCall): Promise<void>;
  askHoldout(call: RunCall): Promise<void>;
  /** Whether the runs of other workflows are this desk's too. */
  servesAll: boolean;
}
