import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import type { EngineFeatures } from '../features.js';
import type { BaseChange } from './follow-base.js';
/**
 * A playbook is read from the source, so a task that a person edits on the run's branch is not built. A pass would then be
 * merged together with a text that nothing has checked.
 */
export declare function findEditsOnBranch(git: Git, { hooks }: EngineFeatures, run: Run): Promise<BaseChange | undefined>;
