import type { RunRequest } from '../../core/journal/events.js';
import type { Playbook } from '../../playbook/model.js';
import type { Git } from '../../workspace/git/git.js';
import type { EngineFeatures } from '../features.js';
import { type Source } from '../source-commit.js';
/** How the playbook at the tip of the base branch differs from the one that a run is about. */
export type BaseChange = {
    is: 'newer';
    source: Source;
    playbook: Playbook;
}
/** `reason` is for the run's ending. Work can go on beside a broken playbook, but not for one that is gone. */
 | {
    is: 'broken' | 'gone';
    reason: string;
};
export interface Following {
    source: Source;
    request: RunRequest;
    playbook: Playbook;
    /** The tip of the base branch. */
    tip?: string;
    /** Set when any newer commit will do, because the run's pull request has been merged. */
    takesAnyTip: boolean;
}
/** Undefined if the run can stay on its source. Only a `newer` source is left checked out. */
export declare function findBaseChange(git: Git, features: EngineFeatures, { source, request, playbook, tip, takesAnyTip }: Following): Promise<BaseChange | undefined>;
