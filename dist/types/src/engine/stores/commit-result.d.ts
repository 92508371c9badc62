import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import type { ResultFiles } from '../features.js';
/** The result of a run in rounds: its head commit, which is read and edited with no checkout. */
export declare function commitResult(git: Git, run: Run): ResultFiles;
