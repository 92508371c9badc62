import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
/** The run of the same playbook on another branch. Its checkpoint is open in this checkout. */
export interface EarlierRun {
    events: JournalEvent[];
    /** The head of its pull request, if that was merged into its own base. */
    merged?: string;
    /** It is the default branch's run, and not that of a branch which has been merged into this one. */
    isOfDefaultBranch?: boolean;
}
/** Takes over the tasks that an earlier run has finished, with their commits. Returns what to tell the reader. */
export declare function adoptWork(git: Git, run: Run, { events, merged, isOfDefaultBranch }: EarlierRun): Promise<string[]>;
