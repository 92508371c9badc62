import type { Source } from '../../engine/source-commit.js';
import type { Policy } from '../../policy/policy.js';
import type { Git } from '../../workspace/git/git.js';
import type { JobContext } from './job.js';
import type { DefaultBranch } from './source.js';
export declare function isAutomatic({ event }: JobContext): boolean;
/** Throws `SkipRun` for a push or a pull request that must start nothing, whatever it changed. */
export declare function skipIgnoredEvent(job: JobContext, { driver, triggers }: Policy): Promise<void>;
/** The playbooks and specs that the push or pull request changed. Throws `SkipRun` if there are none. */
export declare function changedPlaybooks(git: Git, job: JobContext, source: Source, defaultBranch: DefaultBranch): Promise<string[]>;
/** For a workflow that names a playbook which is not there. Throws `SkipRun` if the push has just withdrawn it. */
export declare function skipIfWithdrawn(git: Git, job: JobContext, source: Source, defaultBranch: DefaultBranch): Promise<void>;
