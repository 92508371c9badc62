import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
/** The run of the same playbook on a branch that has been merged. Its checkpoint is open in this checkout. */
export interface EarlierRun {
    events: JournalEvent[];
    /** The head of its pull request, if that was merged into its own base. */
    merged?: string;
}
/** Takes over the tasks that an earlier run has finished, with their commits. Returns what to tell the reader. */
export declare function adoptWork(git: Git, run: Run, { events, merged }: EarlierRun): Promise<string[]>;
