import { type RunCall } from '../github/call.js';
import type { PerJob } from '../journal/events.js';
import type { Vars } from '../playbook/model.js';
import { type Handle } from '../rounds/store.js';
declare const MODES: readonly ["run", "plan", "work", "holdout-fetch", "holdout-run", "holdout-report"];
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
    /** What the workflow was dispatched with. It goes before the other inputs. */
    call: RunCall;
    continues: boolean;
    /** For pushes and pull requests. */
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
