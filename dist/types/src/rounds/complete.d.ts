import type { Run } from '../schedule/run.js';
import type { Git } from '../workspace/git.js';
/** Sets the status of the specs that were built, in a commit on top of the work. A run that starts again leaves it behind. */
export declare function completeSpecs(git: Git, run: Run): Promise<void>;
