import type { PerJob } from '../../core/journal/events.js';
import { type Handle } from '../../engine/stores/artifacts.js';
import { type DispatchRequest } from '../../github/dispatch-request.js';
import type { Vars } from '../../playbook/model.js';
declare const MODES: readonly ["run", "plan", "recipe", "work", "holdout-fetch", "holdout-run", "holdout-report"];
export interface Inputs {
    mode: (typeof MODES)[number];
    /** A playbook's name, or a path to specs. */
    playbook?: string;
    vars: Vars;
    workingDirectory: string;
    ref?: string;
    fresh: boolean;
    select: string[];
    journal?: Handle;
    job?: string;
    perJob: PerJob;
    publish: 'pull-request' | 'branch' | 'none';
    /** What the workflow was dispatched with. It overrides the other inputs. */
    request: DispatchRequest;
    continues: boolean;
    /** This workflow run's concurrency group, without its prefix. */
    group?: string;
    /** The token that pushes branches and opens pull requests. */
    publishToken: string;
    holdoutToken?: string;
    projectToken?: string;
    counts?: string;
    env: Vars;
    notifyUrl?: string;
    token: string;
    agentCommand?: string;
}
export declare function readInputs(): Inputs;
export {};
