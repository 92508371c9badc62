import type { RunCall } from '../github/call.js';
import type { Policy } from '../playbook/policy.js';
import { type JobContext } from './job.js';
/** Dispatches the private repository's workflow, where the policy names one and the app does not drive. */
export declare function askHoldout({ inputs }: JobContext, { holdout, driver }: Policy, call: RunCall): Promise<void>;
