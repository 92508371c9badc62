import type { Git } from './git.js';
/** How many entries the stash has. Each is a line of its reflog, so no git is started. */
export declare function countStashes(git: Git): Promise<number>;
