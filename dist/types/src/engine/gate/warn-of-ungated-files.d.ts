import type { Ending } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
/** In a run with no agent, no gate finds out whether checks need the files that are not published. So all of them are named. */
export declare function warnOfUngatedFiles(git: Git, run: Run, { status }: Ending): Promise<void>;
