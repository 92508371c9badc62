import type { CheckResult } from '../core/journal/events.js';
import type { Git } from '../workspace/git/git.js';
import type { EngineFeatures } from './features.js';
/**
 * Adds a hook that stops a job before it pays an agent for a check that needs a submodule which could not be fetched.
 * A task whose prompt speaks of submodules may be there to mend that.
 */
export declare function requiringSubmodules(features: EngineFeatures, git: Git): EngineFeatures;
/** Whether a failed check's output names a file in a folder. Of a check that prints nothing, the command counts. */
export declare function needsFolder({ cmd, output }: Pick<CheckResult, 'cmd' | 'output'>, spellings: string[]): boolean;
