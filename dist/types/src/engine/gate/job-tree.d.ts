import type { Job } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import type { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Engine } from '../engine.js';
import { type GateTree } from './gate-tree.js';
/** The carried files of a run that its playbook does not declare. */
export declare function undeclaredCarried(git: Git, run: Run): Promise<Pick<GateTree, 'byAgents' | 'byOthers'>>;
/**
 * Checks out a job's tree and runs `setup` on it. In the job of a gate that follows agents' work, `setup` runs without
 * the agents' undeclared files, so that nothing is built from them.
 */
export declare function prepareJobTree(engine: Engine, git: Git, writer: TreeWriter, job: Job): Promise<GateTree>;
