import type { Policy } from '../policy/policy.js';
import type { DispatchRequest } from './dispatch-request.js';
import type { Repo } from './repo.js';
import type { RunRefStore } from './run-ref.js';

/** Where commands and events are turned into workflow runs: in the Action, or in the app. */
export interface EventContext {
  repo: Repo;
  runRefs: RunRefStore;
  policy: Policy;
  /** The file of the workflow for a run that is yet to start. */
  workflow: string;
  send(workflow: string, request: DispatchRequest): Promise<void>;
  dispatchHoldout(request: DispatchRequest): Promise<void>;
  /** Whether the runs of other workflows are this desk's too. */
  handlesAllWorkflows: boolean;
}
