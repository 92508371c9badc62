import type { Policy } from '../playbook/policy.js';
import type { Source } from '../rounds/source.js';
import type { Git } from '../workspace/git.js';
import type { JobContext } from './job.js';
import type { Rules } from './source.js';
/** There is nothing for this workflow run to do, which is no fault. */
export declare class Idle extends Error {
}
export declare function isAutomatic({ event }: JobContext): boolean;
/** Throws `Idle` for a push or a pull request that must start nothing, whatever it changed. */
export declare function screenEvent(job: JobContext, { driver, triggers }: Policy): Promise<void>;
/** The playbooks that the event changed, `default` first, and then the specs. Throws `Idle` if there are none. */
export declare function changedPlaybooks(git: Git, job: JobContext, source: Source, rules: Rules): Promise<string[]>;
