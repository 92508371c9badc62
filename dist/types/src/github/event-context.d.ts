import type { Policy } from '../policy/policy.js';
import type { DispatchRequest } from './dispatch-request.js';
import type { Repo } from './repo.js';
import type { RunRefStore } from './run-ref.js';
/** What the Action and the app each provide, to turn a command or a finished CI run into a workflow run. */
export interface EventContext {
    repo: Repo;
    runRefs: RunRefStore;
    policy: Policy;
    /** The workflow file to dispatch for a run that has no record yet. */
    workflow: string;
    send(workflow: string, request: DispatchRequest): Promise<void>;
    /** False in the Action, where every workflow hears a comment and acts only on its own runs. */
    handlesAllWorkflows: boolean;
}
/** Who gave a command, and when. `id` stays the same if the event is delivered twice. */
export interface Requester {
    login: string;
    id: string;
    on: number;
}
