import type { Snapshot } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from '../schedule/run.js';
import type { Git } from '../workspace/git.js';
/** The plan's own test of protected paths. A job where an agent ran cannot be trusted to have made it. */
export declare class Trespass {
    #private;
    constructor(git: Git, run: Run);
    /** What is wrong with a turn's change, if anything. A script may change these paths, but only in a job with no agent. */
    of(task: Task, { before, after }: {
        before: Snapshot;
        after: Snapshot;
    }, isAgentsJob: boolean): Promise<string | undefined>;
}
