import type { EventContext } from '../event-context.js';
/** Has a run check a commit that a person has pushed to its branch. Returns what was done, for the log. */
export declare function handleBranchCommit(context: EventContext, branch: string, commit: string): Promise<string>;
