import type { Git } from '../workspace/git/git.js';
import type { TreeWriter } from '../workspace/git/tree-writer.js';
import type { Engine, WorkCheckout } from './engine.js';
/** Another commit is shown in the job's own folder, because what set-up installed may know that folder's path. */
export declare function workCheckout(engine: Engine, git: Git, writer: TreeWriter): WorkCheckout;
