import type { Run } from '../schedule/run.js';
import type { Git } from '../workspace/git.js';
/** Commits what a run has learnt on top of its work. Lessons alone are not worth a pull request. */
export declare function curateLessons(git: Git, run: Run): Promise<void>;
